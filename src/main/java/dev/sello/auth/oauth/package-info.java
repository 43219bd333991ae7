/** Obtains and refreshes OAuth 2 tokens, and keeps them in memory. */
@NullMarked
package dev.sello.auth.oauth;

import org.jspecify.annotations.NullMarked;
