/** Bodies of any size, in memory or on disk. */
@NullMarked
package dev.sello.platform.bytes;

import org.jspecify.annotations.NullMarked;
