/** What every command has. */
@NullMarked
package dev.sello.cli.command;

import org.jspecify.annotations.NullMarked;
