/** The editors of what a folder or a request sets beside its rows: options, environments and description. */
@NullMarked
package dev.sello.ui.folder;

import org.jspecify.annotations.NullMarked;
