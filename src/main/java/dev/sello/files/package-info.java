/** Decodes text, writes atomically, watches files, spools bytes and finds the data folders. */
@NullMarked
package dev.sello.files;

import org.jspecify.annotations.NullMarked;
