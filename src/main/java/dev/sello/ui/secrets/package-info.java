/** The secrets registry as cards and columns, for the main window and for the manager's own. */
@NullMarked
package dev.sello.ui.secrets;

import org.jspecify.annotations.NullMarked;
