/** Work off the FX thread, timers and lifetimes. */
@NullMarked
package dev.sello.ui.async;

import org.jspecify.annotations.NullMarked;
