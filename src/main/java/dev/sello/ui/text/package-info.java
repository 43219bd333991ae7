/** Editors and viewers for text of any size, and finding in them. */
@NullMarked
package dev.sello.ui.text;

import org.jspecify.annotations.NullMarked;
