/** The lossless <code>.env</code> document, and finding and layering such files. */
@NullMarked
package dev.sello.secrets.dotenv;

import org.jspecify.annotations.NullMarked;
