/** Scopes, and the expansion of placeholders into a request that can be sent and one that can be shown. */
@NullMarked
package dev.sello.variables;

import org.jspecify.annotations.NullMarked;
