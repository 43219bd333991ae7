/** The {@code sello env} commands. */
@NullMarked
package dev.sello.cli.env;

import org.jspecify.annotations.NullMarked;
