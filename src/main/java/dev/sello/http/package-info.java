/** From a resolved request to the wire and back: encoding, redirects, TLS, proxies and bodies. */
@NullMarked
package dev.sello.http;

import org.jspecify.annotations.NullMarked;
