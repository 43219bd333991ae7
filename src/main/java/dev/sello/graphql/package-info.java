/** GraphQL documents, their form on the wire, and schemas. The library is loaded only for a schema or a syntax check. */
@NullMarked
package dev.sello.graphql;

import org.jspecify.annotations.NullMarked;
