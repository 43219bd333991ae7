/** Scripts in the window: their editor, their console, and whose scripts may run. */
@NullMarked
package dev.sello.ui.scripts;

import org.jspecify.annotations.NullMarked;
