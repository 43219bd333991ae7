/** One request from its file to its checked response, step by step. */
@NullMarked
package dev.sello.send;

import org.jspecify.annotations.NullMarked;
