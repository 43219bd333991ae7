/** Reads and writes <code>.cartero</code> text without losing what Sello does not understand. */
@NullMarked
package dev.sello.cartero;

import org.jspecify.annotations.NullMarked;
