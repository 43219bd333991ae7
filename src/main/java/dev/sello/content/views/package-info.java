/** Other ways to read a body: as a table, as a page, and with a value decoded. */
@NullMarked
package dev.sello.content.views;

import org.jspecify.annotations.NullMarked;
