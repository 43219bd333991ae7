/** One exchange with a server, through Java's client. */
@NullMarked
package dev.sello.http;

import org.jspecify.annotations.NullMarked;
