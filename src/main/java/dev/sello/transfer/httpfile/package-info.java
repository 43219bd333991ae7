/** Reads {@code .http} files. */
@NullMarked
package dev.sello.transfer.httpfile;

import org.jspecify.annotations.NullMarked;
