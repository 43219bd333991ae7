/** Makes requests from an OpenAPI document. */
@NullMarked
package dev.sello.transfer.openapi;

import org.jspecify.annotations.NullMarked;
