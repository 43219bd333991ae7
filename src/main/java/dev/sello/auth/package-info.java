/** One class for each kind of credentials. */
@NullMarked
package dev.sello.auth;

import org.jspecify.annotations.NullMarked;
