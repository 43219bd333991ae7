/** A response's body as it arrives and is decoded. */
@NullMarked
package dev.sello.http.body;

import org.jspecify.annotations.NullMarked;
