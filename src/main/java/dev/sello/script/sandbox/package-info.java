/** V8 in a process of its own, and the pipe to it. */
@NullMarked
package dev.sello.script.sandbox;

import org.jspecify.annotations.NullMarked;
