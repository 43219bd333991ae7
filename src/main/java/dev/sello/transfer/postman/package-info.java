/** Postman's collections and environments. */
@NullMarked
package dev.sello.transfer.postman;

import org.jspecify.annotations.NullMarked;
