/** The commands that send, check, import and export requests. */
@NullMarked
package dev.sello.cli.request;

import org.jspecify.annotations.NullMarked;
