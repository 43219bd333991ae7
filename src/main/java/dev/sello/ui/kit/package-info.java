/** Controls and layouts in the window's style. */
@NullMarked
package dev.sello.ui.kit;

import org.jspecify.annotations.NullMarked;
