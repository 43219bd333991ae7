/** Bringing requests in from other tools, and taking them out as code. */
@NullMarked
package dev.sello.ui.transfer;

import org.jspecify.annotations.NullMarked;
