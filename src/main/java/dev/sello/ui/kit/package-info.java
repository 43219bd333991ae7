/** Controls and services that every part of the window uses. */
@NullMarked
package dev.sello.ui.kit;

import org.jspecify.annotations.NullMarked;
