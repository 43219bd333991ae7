/** The messages of a connection that stays open. */
@NullMarked
package dev.sello.http.stream;

import org.jspecify.annotations.NullMarked;
