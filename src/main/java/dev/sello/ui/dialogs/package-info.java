/** Sheets, toasts and file dialogs. */
@NullMarked
package dev.sello.ui.dialogs;

import org.jspecify.annotations.NullMarked;
