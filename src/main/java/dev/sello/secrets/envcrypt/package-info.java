/** The two ciphers for <code>.env</code> values, and applying them to files. */
@NullMarked
package dev.sello.secrets.envcrypt;

import org.jspecify.annotations.NullMarked;
