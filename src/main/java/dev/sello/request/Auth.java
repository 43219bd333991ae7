package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.function.UnaryOperator;

/** The credentials of the Auth tab. */
public sealed interface Auth {
    Auth NONE = new None();

    /** The password, token or client secret. */
    String secret();

    /** No credentials. */
    record None() implements Auth {
        @Override
        public String secret() {
            return "";
        }
    }

    /** HTTP Basic. */
    record Basic(String username, String password) implements Auth {
        @Override
        public String secret() {
            return password;
        }

        public String headerValue() {
            return "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
        }

        @Override
        public String toString() {
            return "Basic";
        }
    }

    /**
     * OAuth 2 settings, from which a bearer token is obtained.
     *
     * @param interactive true for the authorization code grant with PKCE, false for client credentials
     * @param secretInBody whether the server wants the client's credentials as form fields rather than Basic auth
     * @param redirectPort for a server that accepts only one; empty for any free port
     */
    record OAuth2(
            boolean interactive,
            String tokenUrl,
            String authorizationUrl,
            String clientId,
            String clientSecret,
            String scope,
            boolean secretInBody,
            String redirectPort)
            implements Auth {
        @Override
        public String secret() {
            return clientSecret;
        }

        /** Changes the secret with one function and every other text with another. */
        public OAuth2 map(UnaryOperator<String> text, UnaryOperator<String> secret) {
            return new OAuth2(
                    interactive,
                    text.apply(tokenUrl),
                    interactive ? text.apply(authorizationUrl) : "",
                    text.apply(clientId),
                    secret.apply(clientSecret),
                    text.apply(scope),
                    secretInBody,
                    interactive ? text.apply(redirectPort) : "");
        }

        @Override
        public String toString() {
            return "OAuth2";
        }
    }

    /** A bearer token. */
    record Bearer(String token) implements Auth {
        @Override
        public String secret() {
            return token;
        }

        @Override
        public String toString() {
            return "Bearer";
        }
    }
}
