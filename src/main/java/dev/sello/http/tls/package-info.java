/** Whom to trust, and which certificate to present. */
@NullMarked
package dev.sello.http.tls;

import org.jspecify.annotations.NullMarked;
