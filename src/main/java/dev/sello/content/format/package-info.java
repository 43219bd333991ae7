/** Indents JSON and XML without changing a token. */
@NullMarked
package dev.sello.content.format;

import org.jspecify.annotations.NullMarked;
