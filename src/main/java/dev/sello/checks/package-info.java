/** Expectations and captures, held against a response. */
@NullMarked
package dev.sello.checks;

import org.jspecify.annotations.NullMarked;
