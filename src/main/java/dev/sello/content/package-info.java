/** Formats, highlights, pages, searches and queries JSON, XML and text of any size. */
@NullMarked
package dev.sello.content;

import org.jspecify.annotations.NullMarked;
