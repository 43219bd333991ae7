/** What git would do with a file. */
@NullMarked
package dev.sello.platform.git;

import org.jspecify.annotations.NullMarked;
