/** Connections that stay open: the messages to send, and the timeline of what went and came. */
@NullMarked
package dev.sello.ui.stream;

import org.jspecify.annotations.NullMarked;
