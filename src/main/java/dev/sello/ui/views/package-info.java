/** A body as a table or a readable page, and its values decoded. */
@NullMarked
package dev.sello.ui.views;

import org.jspecify.annotations.NullMarked;
