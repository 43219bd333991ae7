package dev.sello.send;

import dev.sello.http.message.Prepared;

/** A request with its credentials, and what to do if the server refuses them. */
record Signed(Prepared request, Runnable onRefusal) {}
