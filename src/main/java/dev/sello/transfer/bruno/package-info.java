/** Reads Bruno's collections. */
@NullMarked
package dev.sello.transfer.bruno;

import org.jspecify.annotations.NullMarked;
