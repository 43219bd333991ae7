/** What an import has found, and the steps that all importers share. */
@NullMarked
package dev.sello.transfer.batch;

import org.jspecify.annotations.NullMarked;
