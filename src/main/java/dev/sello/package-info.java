/** Sello's entry point. Every package is internal: none is an API for other programs. */
@NullMarked
package dev.sello;

import org.jspecify.annotations.NullMarked;
