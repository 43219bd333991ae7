/** Cookies and their jar. */
@NullMarked
package dev.sello.http.cookies;

import org.jspecify.annotations.NullMarked;
