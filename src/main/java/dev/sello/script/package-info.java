/** Runs users' JavaScript, and answers what it asks for. */
@NullMarked
package dev.sello.script;

import org.jspecify.annotations.NullMarked;
