/** Input, output, prompts and exit codes. */
@NullMarked
package dev.sello.cli.terminal;

import org.jspecify.annotations.NullMarked;
