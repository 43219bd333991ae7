/** Reads the requests of other tools, and writes them as a folder of request files. */
@NullMarked
package dev.sello.transfer.importer;

import org.jspecify.annotations.NullMarked;
