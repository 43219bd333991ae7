/** The tab that runs a folder, and shows its results. */
@NullMarked
package dev.sello.ui.run;

import org.jspecify.annotations.NullMarked;
