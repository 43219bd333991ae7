package dev.sello.auth;

import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.request.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A key in a header or a query parameter of the API's choosing. */
public record ApiKeyAuth() implements AuthKind {
    private static final AuthField.Choice HEADER = new AuthField.Choice("header", "Header");
    private static final AuthField.Choice QUERY = new AuthField.Choice("query", "Query parameter");
    private static final AuthField NAME = AuthField.text("name", "Name", "X-API-Key");
    private static final AuthField VALUE = AuthField.secret("value", "Key", "{{API_KEY}}");
    private static final AuthField IN = AuthField.optionalChoice("in", "Send as", HEADER, QUERY);

    public static Auth of(String name, String value, boolean inQuery) {
        return Auth.blank(new ApiKeyAuth())
                .with(NAME, name)
                .with(VALUE, value)
                .with(IN, (inQuery ? QUERY : HEADER).key());
    }

    /** What the request's key adds to its query. Empty for other auth, and if a parameter of that name is typed. */
    public static Optional<Field> parameter(Request request) {
        Auth auth = request.auth();
        return auth.kind() instanceof ApiKeyAuth
                        && inQuery(auth)
                        && Query.rows(request.url()).stream()
                                .noneMatch(row -> row.name().equals(name(auth)))
                ? Optional.of(Field.of(name(auth), auth.get(VALUE)).withSecret(true))
                : Optional.empty();
    }

    private static boolean inQuery(Auth auth) {
        return auth.get(IN).equals(QUERY.key());
    }

    private static String name(Auth auth) {
        return auth.get(NAME).strip();
    }

    private static void requireName(Auth auth) {
        if (name(auth).isEmpty()) {
            throw new Failure(
                    Kind.USAGE,
                    "The API key has no name.",
                    "Name the header or parameter that carries it, such as X-API-Key.");
        }
    }

    @Override
    public String table() {
        return "auth";
    }

    @Override
    public String type() {
        return "api-key";
    }

    @Override
    public String title() {
        return "API key";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(NAME, VALUE, IN);
    }

    @Override
    public List<SentHeader> headers(Auth auth) {
        return inQuery(auth) || name(auth).isEmpty()
                ? List.of()
                : List.of(SentHeader.secret(name(auth), auth.get(VALUE), Field.MASK));
    }

    @Override
    public Prepared sign(Signing signing) {
        requireName(signing.auth());
        String shownName = name(signing.resolved().shown().auth());
        Prepared signed = signing.with(headers(signing.auth()).stream()
                .map(header -> new SentHeader(
                        header.name(), header.value(), header.shown().withName(shownName)))
                .toList());
        return parameter(signing.resolved().wire())
                .map(key -> signed.withSecretParameter(key, shownName))
                .orElse(signed);
    }

    @Override
    public Auth forExport(Auth auth, UnaryOperator<String> variable) {
        requireName(auth);
        return auth;
    }
}
