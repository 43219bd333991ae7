/** Reads curl commands. */
@NullMarked
package dev.sello.transfer.curl;

import org.jspecify.annotations.NullMarked;
