/** What kind of body something is, and how it is coloured. */
@NullMarked
package dev.sello.content;

import org.jspecify.annotations.NullMarked;
