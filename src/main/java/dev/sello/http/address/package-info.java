/** URLs, hosts and addresses. */
@NullMarked
package dev.sello.http.address;

import org.jspecify.annotations.NullMarked;
