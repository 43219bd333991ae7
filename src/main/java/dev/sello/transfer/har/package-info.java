/** Reads the HTTP archives that browsers record. */
@NullMarked
package dev.sello.transfer.har;

import org.jspecify.annotations.NullMarked;
