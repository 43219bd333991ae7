/** Brings a folder that was imported from an OpenAPI document up to date with it. */
@NullMarked
package dev.sello.transfer.sync;

import org.jspecify.annotations.NullMarked;
