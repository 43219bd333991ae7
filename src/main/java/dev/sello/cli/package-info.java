/** The terminal front. */
@NullMarked
package dev.sello.cli;

import org.jspecify.annotations.NullMarked;
