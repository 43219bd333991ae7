/** What both fronts start from: the long-lived parts, and the way to the window. */
@NullMarked
package dev.sello.app;

import org.jspecify.annotations.NullMarked;
