/** Many requests in a row, and their reports. */
@NullMarked
package dev.sello.runner;

import org.jspecify.annotations.NullMarked;
