/** The {@code sello secrets} commands. */
@NullMarked
package dev.sello.cli.secrets;

import org.jspecify.annotations.NullMarked;
