/** Reads the command line and starts the command that it names. */
@NullMarked
package dev.sello.cli;

import org.jspecify.annotations.NullMarked;
