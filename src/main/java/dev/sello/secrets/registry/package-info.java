/** The registry of secrets, the manager that serves it on a socket, and its client. */
@NullMarked
package dev.sello.secrets.registry;

import org.jspecify.annotations.NullMarked;
