/** Asking for a password, whichever front does the asking. */
@NullMarked
package dev.sello.secrets.password;

import org.jspecify.annotations.NullMarked;
