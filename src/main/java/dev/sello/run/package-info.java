/** One send from end to end, the same for the window and the terminal. */
@NullMarked
package dev.sello.run;

import org.jspecify.annotations.NullMarked;
