/** Atomic writes, locks, permissions and the folders of Sello's own data. */
@NullMarked
package dev.sello.platform.files;

import org.jspecify.annotations.NullMarked;
