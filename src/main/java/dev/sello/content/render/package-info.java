/** Makes the text that stands for a body on screen. */
@NullMarked
package dev.sello.content.render;

import org.jspecify.annotations.NullMarked;
