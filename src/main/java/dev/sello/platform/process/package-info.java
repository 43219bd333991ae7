/** The operating system, other programs and threads. */
@NullMarked
package dev.sello.platform.process;

import org.jspecify.annotations.NullMarked;
