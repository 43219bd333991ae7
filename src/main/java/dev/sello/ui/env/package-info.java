/** The environment picker, the lock, and the editor for <code>.env</code> files. */
@NullMarked
package dev.sello.ui.env;

import org.jspecify.annotations.NullMarked;
