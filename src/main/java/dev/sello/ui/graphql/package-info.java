/** The editors of a GraphQL body, and the schema beside them. */
@NullMarked
package dev.sello.ui.graphql;

import org.jspecify.annotations.NullMarked;
