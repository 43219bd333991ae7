/** Writes a request as a command or as code. */
@NullMarked
package dev.sello.transfer.exporter;

import org.jspecify.annotations.NullMarked;
