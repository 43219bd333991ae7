package dev.sello.send;

import dev.sello.http.Challenges;
import dev.sello.http.message.Prepared;

/** A request with its credentials, how to answer a challenge, and what to do if the server refuses them. */
record Signed(Prepared request, Challenges challenges, Runnable onRefusal) {}
