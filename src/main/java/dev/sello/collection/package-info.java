/** A folder of requests as a tree: scanning, searching, moving and deleting. */
@NullMarked
package dev.sello.collection;

import org.jspecify.annotations.NullMarked;
