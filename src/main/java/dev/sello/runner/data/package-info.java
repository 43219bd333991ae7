/** The rows of a data file. */
@NullMarked
package dev.sello.runner.data;

import org.jspecify.annotations.NullMarked;
