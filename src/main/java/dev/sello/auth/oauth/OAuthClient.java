package dev.sello.auth.oauth;

/**
 * The settings from which a token is obtained.
 *
 * @param interactive true for the authorization code grant with PKCE, false for client credentials
 * @param secretInBody whether the server wants the client's credentials as form fields rather than Basic auth
 * @param redirectPort for a server that accepts only one; empty for any free port
 */
public record OAuthClient(
        boolean interactive,
        String tokenUrl,
        String authorizationUrl,
        String clientId,
        String clientSecret,
        String scope,
        boolean secretInBody,
        String redirectPort) {
    @Override
    public String toString() {
        return "OAuthClient";
    }
}
