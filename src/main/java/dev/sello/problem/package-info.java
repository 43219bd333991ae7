/** What went wrong, where, and what to do next: the one error shape that both fronts show. */
@NullMarked
package dev.sello.problem;

import org.jspecify.annotations.NullMarked;
