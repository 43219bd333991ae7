/** The user's preferences and the file that keeps them. */
@NullMarked
package dev.sello.store.settings;

import org.jspecify.annotations.NullMarked;
