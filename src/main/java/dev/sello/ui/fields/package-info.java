/** One-line fields that complete and conceal. */
@NullMarked
package dev.sello.ui.fields;

import org.jspecify.annotations.NullMarked;
