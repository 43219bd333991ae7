/** What the window remembers between runs: tabs, recent files and unsaved drafts. */
@NullMarked
package dev.sello.store.session;

import org.jspecify.annotations.NullMarked;
