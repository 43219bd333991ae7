package dev.sello.transfer.bruno;

import dev.sello.auth.ApiKeyAuth;
import dev.sello.auth.AwsAuth;
import dev.sello.auth.AwsSigner;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.Grant;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Bruno's kinds of auth as Sello's. */
final class BrunoAuth {
    private static final Map<String, Grant> GRANTS = Map.of(
            "client_credentials",
            Grant.CLIENT_CREDENTIALS,
            "authorization_code",
            Grant.AUTHORIZATION_CODE,
            "password",
            Grant.PASSWORD,
            "resource_owner_password_credentials",
            Grant.PASSWORD);

    private BrunoAuth() {}

    static String type(Tree auth) {
        return auth.get("type").or(auth).text();
    }

    /** {@link Auth#NONE} for no auth, for inherited auth, and with a note for a kind that Sello lacks. */
    static Auth read(Tree auth, Consumer<String> note) {
        return switch (type(auth)) {
            case "", "none", "inherit" -> Auth.NONE;
            case "basic" -> BasicAuth.of(auth.text("username"), auth.text("password"));
            case "bearer" -> BearerAuth.of(auth.text("token"));
            case "digest" -> DigestAuth.of(auth.text("username"), auth.text("password"));
            case "apikey" ->
                auth.text("key").isEmpty()
                        ? Auth.NONE
                        : ApiKeyAuth.of(
                                auth.text("key"),
                                auth.text("value"),
                                auth.text("placement").startsWith("query"));
            case "awsv4" -> aws(auth, note);
            case "oauth2" -> oauth(auth, note);
            default -> {
                note.accept("its " + type(auth) + " auth does not carry over.");
                yield Auth.NONE;
            }
        };
    }

    /** The header that the setting fills, in Bruno even if the request has one of that name. */
    static Optional<String> header(Tree auth) {
        return switch (type(auth)) {
            case "basic", "bearer", "awsv4", "oauth2" -> Optional.of("Authorization");
            case "apikey" ->
                Optional.of(auth.text("key"))
                        .filter(name -> !auth.text("placement").startsWith("query"));
            default -> Optional.empty();
        };
    }

    private static Auth aws(Tree auth, Consumer<String> note) {
        if (!auth.text("profileName").isEmpty()) {
            note.accept("its AWS profile is not read; fill in the keys.");
        }
        return AwsAuth.of(
                new AwsSigner(
                        auth.text("accessKeyId"),
                        auth.text("secretAccessKey"),
                        auth.text("region"),
                        auth.text("service")),
                auth.text("sessionToken"));
    }

    private static Auth oauth(Tree auth, Consumer<String> note) {
        Grant grant = GRANTS.get(auth.text("flow"));
        if (grant == null) {
            note.accept("Sello lacks its OAuth 2 grant, so it sends {{TOKEN}} for you to define.");
            return BearerAuth.of("{{TOKEN}}");
        }
        Requests.noteOAuthOptions(
                Map.of(
                        "token_placement",
                                auth.get("token_placement").or(auth.get("tokenConfig", "placement", "query")),
                        "token_header_prefix",
                                auth.get("token_header_prefix").or(auth.get("tokenConfig", "placement", "header"))),
                note);
        String callback = grant == Grant.AUTHORIZATION_CODE ? auth.text("callbackUrl") : "";
        boolean receivable = callback.matches("|\\{\\{.*") || Requests.isLoopbackRedirect(callback);
        if (!receivable) {
            note.accept("its OAuth 2 callback is not on this computer, so register a loopback redirect URI.");
        }
        Tree client = auth.get("credentials");
        Tree owner = auth.get("resourceOwner").or(auth);
        return OAuth2Auth.of(new OAuthClient(
                grant,
                auth.text("accessTokenUrl"),
                auth.text("authorizationUrl"),
                client.text("clientId"),
                client.text("clientSecret"),
                auth.text("scope"),
                !client.text("placement").equals("basic_auth_header"),
                "",
                receivable ? callback : "",
                "",
                owner.text("username"),
                owner.text("password"),
                parameters(auth.get("additionalParameters", "accessTokenRequest"), "body", note),
                parameters(auth.get("additionalParameters", "authorizationRequest"), "query", note)));
    }

    private static List<Field> parameters(Tree rows, String placement, Consumer<String> note) {
        List<Field> kept = new ArrayList<>();
        for (Tree row : rows.items()) {
            if (row.text("placement").startsWith(placement)) {
                kept.add(Requests.row(row, "name"));
            } else {
                note.accept("its OAuth 2 parameters in a header, or in the token URL's query, do not carry over.");
            }
        }
        return kept;
    }
}
