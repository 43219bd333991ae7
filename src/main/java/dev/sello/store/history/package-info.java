/** Past sends from the window, with their secrets removed. */
@NullMarked
package dev.sello.store.history;

import org.jspecify.annotations.NullMarked;
