/** OpenAPI documents: reading them whole, and holding responses against them. */
@NullMarked
package dev.sello.openapi;

import org.jspecify.annotations.NullMarked;
