/** A small example API on loopback, and the requests that show it off. */
@NullMarked
package dev.sello.demo;

import org.jspecify.annotations.NullMarked;
