/** Tells the formats apart, and writes what an import has found. */
@NullMarked
package dev.sello.transfer.importer;

import org.jspecify.annotations.NullMarked;
