/** Browsing, reopening and comparing past sends. */
@NullMarked
package dev.sello.ui.history;

import org.jspecify.annotations.NullMarked;
