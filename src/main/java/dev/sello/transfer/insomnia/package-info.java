/** Reads Insomnia's exports. */
@NullMarked
package dev.sello.transfer.insomnia;

import org.jspecify.annotations.NullMarked;
