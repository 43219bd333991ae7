/** The Settings sheet. */
@NullMarked
package dev.sello.ui.settings;

import org.jspecify.annotations.NullMarked;
