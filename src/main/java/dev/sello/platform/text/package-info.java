/** Decoding text files, and small JSON and TOML documents. */
@NullMarked
package dev.sello.platform.text;

import org.jspecify.annotations.NullMarked;
