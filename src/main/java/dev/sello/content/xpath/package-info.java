/** XPath over a body, for checks and for the filter. */
@NullMarked
package dev.sello.content.xpath;

import org.jspecify.annotations.NullMarked;
