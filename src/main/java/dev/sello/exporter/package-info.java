/** Writes a request as a command or as code. */
@NullMarked
package dev.sello.exporter;

import org.jspecify.annotations.NullMarked;
