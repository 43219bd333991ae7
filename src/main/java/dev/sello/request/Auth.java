package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/** The credentials of the Auth tab. */
public sealed interface Auth {
    Auth NONE = new None();

    /** No credentials. */
    record None() implements Auth {}

    /** HTTP Basic. */
    record Basic(String username, String password) implements Auth {
        public String headerValue() {
            return "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
        }

        @Override
        public String toString() {
            return "Basic";
        }
    }

    /** A bearer token. */
    record Bearer(String token) implements Auth {
        @Override
        public String toString() {
            return "Bearer";
        }
    }
}
