/** What the features of the window share. */
@NullMarked
package dev.sello.ui.services;

import org.jspecify.annotations.NullMarked;
