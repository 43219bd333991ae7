/** What surrounds a request: settings, outside variables, cookies and captures. */
@NullMarked
package dev.sello.send.context;

import org.jspecify.annotations.NullMarked;
