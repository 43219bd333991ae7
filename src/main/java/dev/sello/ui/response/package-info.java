/** Sending from the window, and showing what came back. */
@NullMarked
package dev.sello.ui.response;

import org.jspecify.annotations.NullMarked;
