/** Pages and searches a text of any size. */
@NullMarked
package dev.sello.content.page;

import org.jspecify.annotations.NullMarked;
