package dev.sello.auth.oauth;

import dev.sello.request.Field;
import java.util.List;
import java.util.stream.Stream;

/**
 * The settings from which a token is obtained.
 *
 * @param secretInBody whether the server wants the client's credentials as form fields rather than Basic auth
 * @param redirectPort for a server that accepts only one; empty for any free port
 * @param redirectUri for a server that accepts only one; it wins over the port
 */
public record OAuthClient(
        Grant grant,
        String tokenUrl,
        String authorizationUrl,
        String clientId,
        String clientSecret,
        String scope,
        boolean secretInBody,
        String redirectPort,
        String redirectUri,
        String deviceUrl,
        String username,
        String password,
        List<Field> tokenParams,
        List<Field> authorizationParams) {
    /** For the authorization code grant if interactive, and otherwise for client credentials. */
    public OAuthClient(
            boolean interactive,
            String tokenUrl,
            String authorizationUrl,
            String clientId,
            String clientSecret,
            String scope,
            boolean secretInBody,
            String redirectPort) {
        this(
                interactive ? Grant.AUTHORIZATION_CODE : Grant.CLIENT_CREDENTIALS,
                tokenUrl,
                authorizationUrl,
                clientId,
                clientSecret,
                scope,
                secretInBody,
                redirectPort,
                "",
                "",
                "",
                "",
                List.of(),
                List.of());
    }
    /** A parameter may come only once, so the user's replace Sello's of that name. */
    static List<Field> merged(List<Field> own, List<Field> params) {
        return Stream.concat(
                        own.stream()
                                .filter(field -> params.stream()
                                        .noneMatch(param -> param.name().equals(field.name()))),
                        params.stream())
                .filter(field -> !field.name().isEmpty() && !field.value().isEmpty())
                .toList();
    }

    @Override
    public String toString() {
        return "OAuthClient";
    }
}
