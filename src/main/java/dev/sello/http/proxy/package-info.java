/** Which proxy a request goes through. */
@NullMarked
package dev.sello.http.proxy;

import org.jspecify.annotations.NullMarked;
