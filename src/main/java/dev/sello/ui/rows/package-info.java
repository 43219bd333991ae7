/** The editable table of name and value rows. */
@NullMarked
package dev.sello.ui.rows;

import org.jspecify.annotations.NullMarked;
