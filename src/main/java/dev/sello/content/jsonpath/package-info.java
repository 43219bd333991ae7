/** JSONPath by RFC 9535, with the common forms of the Jayway dialect, over JSON whose tokens stay as written. */
@NullMarked
package dev.sello.content.jsonpath;

import org.jspecify.annotations.NullMarked;
