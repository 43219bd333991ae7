/** The immutable request model, its placeholders, and the link between a URL and its parameter rows. */
@NullMarked
package dev.sello.request;

import org.jspecify.annotations.NullMarked;
