/** A request as it goes on the wire. */
@NullMarked
package dev.sello.http.message;

import org.jspecify.annotations.NullMarked;
