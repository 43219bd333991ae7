/** Unix domain sockets. */
@NullMarked
package dev.sello.platform.sockets;

import org.jspecify.annotations.NullMarked;
