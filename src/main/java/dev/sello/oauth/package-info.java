/** Obtains and refreshes OAuth 2 tokens, and keeps them in memory. */
@NullMarked
package dev.sello.oauth;

import org.jspecify.annotations.NullMarked;
