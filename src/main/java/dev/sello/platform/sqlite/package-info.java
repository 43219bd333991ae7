/** The little that the registry and the history share on top of SQLite. */
@NullMarked
package dev.sello.platform.sqlite;

import org.jspecify.annotations.NullMarked;
