/** The window itself: its tabs, menus, start page and theme. */
@NullMarked
package dev.sello.ui.window;

import org.jspecify.annotations.NullMarked;
