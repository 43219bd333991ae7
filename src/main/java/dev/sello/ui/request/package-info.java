/** The editors for a request: its address bar and its tabs. */
@NullMarked
package dev.sello.ui.request;

import org.jspecify.annotations.NullMarked;
