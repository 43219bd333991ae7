/** A folder of requests in the window: its tree, quick open, and running it. */
@NullMarked
package dev.sello.ui.collection;

import org.jspecify.annotations.NullMarked;
