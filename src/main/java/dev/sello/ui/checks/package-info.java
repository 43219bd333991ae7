/** The table of checks: each row is a subject, a test and a value. */
@NullMarked
package dev.sello.ui.checks;

import org.jspecify.annotations.NullMarked;
