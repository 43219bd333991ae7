/** One open request: its file, its unsaved edits, and the view that shows them. */
@NullMarked
package dev.sello.ui.document;

import org.jspecify.annotations.NullMarked;
