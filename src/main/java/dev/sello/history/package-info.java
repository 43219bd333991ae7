/** Past sends from the window, with their secrets removed. */
@NullMarked
package dev.sello.history;

import org.jspecify.annotations.NullMarked;
