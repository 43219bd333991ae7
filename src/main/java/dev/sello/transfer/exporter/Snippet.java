package dev.sello.transfer.exporter;

import static java.util.Objects.requireNonNullElse;

import dev.sello.auth.ApiKeyAuth;
import dev.sello.auth.AuthKinds;
import dev.sello.auth.AwsAuth;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.graphql.GraphQlFaults;
import dev.sello.graphql.GraphQlOverHttp;
import dev.sello.http.address.Login;
import dev.sello.http.address.Url;
import dev.sello.http.message.Payload;
import dev.sello.http.message.Prepared;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Query;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.request.SecretNames;
import dev.sello.send.RequestSource;
import dev.sello.send.Sender;
import dev.sello.send.context.RequestContext;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request resolved for export, with markers where its secrets were.
 *
 * @param keyParameter an API key that is still to be added to the query
 * @param leftToTool Digest or an AWS signature, which only the running code can compute; otherwise none
 * @param headers all that Sello would send, apart from Basic auth and its own Accept-Encoding
 */
record Snippet(
        String method,
        String typedUrl,
        Optional<Field> keyParameter,
        List<Field> headers,
        Optional<Login> basic,
        Auth leftToTool,
        Body body,
        Payload payload,
        References references) {
    private static final Pattern URL =
            Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*://)?(?:([^/?#]*)@)?([^/?#]*)([^#]*).*");

    /** Without {@code reveal}, no secret is even read, so none needs a password. */
    static Snippet of(RequestSource source, RequestContext context, boolean reveal) {
        References references = new References();
        Request request = withPlainAuth(
                context.inheritance().apply(source.request(), source.file()).withChecks(Checks.NONE), references);
        Scope scope = context.scopeFor(request);
        Request resolved = context.resolve(
                        reveal ? request : concealed(request, references), reveal ? scope : marking(scope, references))
                .wire();
        if (Sender.opensWebSocket(resolved) || (references.starts(resolved.url().strip()) && request.isWebSocket())) {
            throw new Failure(
                    Kind.USAGE,
                    "Code export does not cover WebSocket, or GraphQL subscriptions, which go over it.",
                    "Send the request with sello send.");
        }
        Request wire = withoutGraphQl(resolved, references);
        Matcher parts = URL.matcher(wire.url().strip());
        String url = !references.isIn(wire.url()) || !parts.matches()
                ? Url.parse(wire.url()).text()
                : requireNonNullElse(parts.group(1), references.starts(parts.group(3)) ? "" : "http://")
                        + parts.group(3)
                        + references.around(parts.group(4), Percent::url);
        Optional<Login> basic = (wire.auth().isNone() ? Url.credentials(wire.url()) : BasicAuth.login(wire.auth()))
                .filter(found -> wire.header("Authorization").isEmpty());
        Request rest = wire.withUrl("localhost").withAuth(basic.isPresent() ? Auth.NONE : wire.auth());
        Prepared prepared = Prepared.of(
                        new Resolved(rest, rest, Redactor.NONE), source.uploadFolder(context.inheritance()))
                .signedWith(AuthKinds.headers(rest));
        boolean computed =
                wire.auth().kind() instanceof DigestAuth || wire.auth().kind() instanceof AwsAuth;
        return new Snippet(
                wire.method(),
                url,
                ApiKeyAuth.parameter(wire),
                prepared.headers().stream()
                        .filter(header -> !header.is("Accept-Encoding")
                                || wire.header("Accept-Encoding").isPresent())
                        .map(header -> Field.of(header.name(), header.value().strip()))
                        .toList(),
                basic,
                computed && wire.header("Authorization").isEmpty() ? wire.auth() : Auth.NONE,
                wire.body(),
                prepared.payload(),
                references);
    }

    /** In a URL a secret is percent-encoded only, since a marker tells of one encoding. */
    private static Request withoutGraphQl(Request wire, References references) {
        if (!(wire.body() instanceof Body.GraphQl body)) {
            return wire;
        }
        GraphQlFaults.inOperation(body)
                .or(() -> references.isIn(body.variables()) ? Optional.empty() : GraphQlFaults.in(body))
                .ifPresent(fault -> {
                    throw new Failure(fault);
                });
        return GraphQlOverHttp.plain(
                GraphQlOverHttp.usesParameters(wire)
                        ? wire.withBody(body.mapTexts(text -> references.around(text, UnaryOperator.identity())))
                        : wire);
    }

    /** Credentials in the URL become Basic auth. */
    private static Request withPlainAuth(Request request, References references) {
        Auth auth = AuthKinds.of(request.auth())
                .map(kind -> kind.forExport(request.auth(), references::marker))
                .orElse(Auth.NONE);
        Optional<Login> inUrl = request.url().isBlank() ? Optional.empty() : Url.credentials(request.url());
        if (inUrl.isPresent() && auth.kind() instanceof ApiKeyAuth) {
            throw new Failure(
                    Kind.USAGE,
                    "Exported code cannot have both an API key and a password in the URL.",
                    "Move the key into a header or a parameter.");
        }
        return inUrl.isEmpty()
                ? request.withAuth(auth)
                : request.withUrl(request.url().replaceFirst("[^/?#]*@", ""))
                        .withAuth(
                                auth.isNone()
                                        ? BasicAuth.of(
                                                inUrl.get().username(),
                                                inUrl.get().password())
                                        : auth);
    }

    private static Scope marking(Scope scope, References references) {
        return Scope.of(
                Set.copyOf(scope.names()),
                name -> scope.find(name)
                        .map(found -> found.secret() || SecretNames.isName(name)
                                ? new Variable(name, found.source(), true, false, () -> references.marker(name))
                                : found)
                        .orElseThrow());
    }

    /** Replaces the secrets that are typed into the request. */
    private static Request concealed(Request request, References references) {
        BinaryOperator<String> secret = (hint, value) -> {
            if (references.isIn(value) || value.isBlank()) {
                return value;
            }
            if (!SecretNames.isTyped(value)) {
                // Whatever it refers to is a secret here, marked or not.
                return Placeholder.in(value).stream()
                        .reduce(
                                value,
                                (text, used) -> text.replace(
                                        value.substring(used.start(), used.end()), references.marker(used.name())),
                                (a, b) -> b);
            }
            return references.fresh(hint);
        };
        UnaryOperator<List<Field>> rows = list -> Field.active(list).stream()
                .map(row -> SecretNames.isSecret(row) ? row.withValue(secret.apply(row.name(), row.value())) : row)
                .toList();
        String url = request.url();
        for (String name : Field.active(request.target().rows()).stream()
                .filter(SecretNames::isSecret)
                .map(Field::name)
                .distinct()
                .toList()) {
            url = Query.mapValues(
                    url, List.of(name), value -> secret.apply(name, value).replace("\"", "%22"));
        }
        Body body = request.body() instanceof Body.UrlEncoded form
                ? new Body.UrlEncoded(rows.apply(form.fields()))
                : request.body() instanceof Body.Multipart form
                        ? new Body.Multipart(
                                rows.apply(form.active().fields()),
                                form.active().files())
                        : request.body();
        Auth auth = request.auth()
                .map((field, value) -> field.isSecret() ? secret.apply(variableFor(field), value) : value);
        return request.withUrl(url)
                .withHeaders(rows.apply(request.headers()))
                .withBody(body)
                .withAuth(auth);
    }

    /** The variable that its empty field suggests, if any. */
    private static String variableFor(AuthField field) {
        return Placeholder.in(field.prompt()).stream()
                .map(used -> used.name())
                .findFirst()
                .orElse(field.key());
    }

    String url() {
        return keyParameter.map(key -> Prepared.withParameter(typedUrl, key)).orElse(typedUrl);
    }

    Optional<Login> digest() {
        return DigestAuth.login(leftToTool);
    }

    boolean hasBody() {
        return !payload.pieces().isEmpty();
    }

    boolean hasHeader(String names) {
        return headers.stream().anyMatch(header -> header.name().matches("(?i)" + names));
    }

    boolean hasDotSegments() {
        return typedUrl.matches("(?s)[^?]*/\\.\\.?([/?].*)?");
    }

    /** For tools that write a multipart body, and its boundary, themselves. */
    List<Field> headersWithoutBoundary() {
        return headers.stream()
                .map(header -> header.withValue(header.value().replaceFirst("; boundary=sello-[0-9a-f]+$", "")))
                .filter(header -> !header.value().equals("multipart/form-data"))
                .toList();
    }

    List<Path> files() {
        return payload.pieces().stream()
                .filter(Payload.Upload.class::isInstance)
                .map(piece -> ((Payload.Upload) piece).file())
                .toList();
    }

    /** The body's pieces, each written by one of the two functions. */
    List<String> pieces(UnaryOperator<String> text, Function<Payload.Upload, String> file) {
        return payload.pieces().stream()
                .map(piece -> piece instanceof Payload.Upload upload
                        ? file.apply(upload)
                        : text.apply(((Payload.Text) piece).wire()))
                .toList();
    }

    @Override
    public String toString() {
        return method;
    }
}
