/** Colours, fonts and style sheets. */
@NullMarked
package dev.sello.ui.theme;

import org.jspecify.annotations.NullMarked;
