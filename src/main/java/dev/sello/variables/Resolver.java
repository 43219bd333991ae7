package dev.sello.variables;

import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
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
import dev.sello.request.RequestOption;
import dev.sello.request.Resolved;
import dev.sello.request.SecretNames;
import dev.sello.request.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the variables of a request. */
public final class Resolver {
    private static final Pattern URL_PASSWORD =
            Pattern.compile("\\s*+(?:[A-Za-z][A-Za-z0-9+.-]*+://)?[^/?#:]*+:([^/?#]*)@");

    private final Expander expander;
    private final Function<Set<String>, Problem> undefined;

    private record Both<T>(T wire, T shown) {}

    /** The function words the error for names that no scope defines, since only the caller knows what was searched. */
    public Resolver(Scope scope, Function<Set<String>, Problem> undefined) {
        this.expander = new Expander(scope);
        this.undefined = undefined;
    }

    public Resolved resolve(Request request) {
        boolean encodes = request.options()
                .get(RequestOption.ENCODE_VARIABLES)
                .map(Boolean::valueOf)
                .orElse(true);
        Both<String> url = url(request.target(), encodes ? new Context.Address() : new Context.Plain());
        Both<List<Field>> headers = rows(request.headers());
        Both<Auth> auth = auth(request.auth().active());
        Both<Body> body =
                body(request.body(), headers.wire(), encodes, request.options().likePostman());
        Checks checks = checks(request.checks(), Expanded::text);
        requireAllDefined();
        return new Resolved(
                new Request(
                                request.method(),
                                Target.of(url.wire()),
                                headers.wire(),
                                List.of(),
                                auth.wire(),
                                body.wire())
                        .withChecks(checks)
                        .withOptions(request.options()),
                new Request(
                                request.method(),
                                Target.of(url.shown()),
                                headers.shown(),
                                List.of(),
                                auth.shown(),
                                body.shown())
                        .withChecks(checks(request.checks(), Expanded::shown)),
                new Redactor(expander.secrets()));
    }

    /** Expands a text that is not part of the request. */
    public String text(String template) {
        String text = plain(template).text();
        requireAllDefined();
        return text;
    }

    private void requireAllDefined() {
        if (!expander.missing().isEmpty()) {
            throw new Failure(undefined.apply(expander.missing()));
        }
    }

    private Both<String> url(Target target, Context context) {
        Expanded url = expander.expand(target.url(), context);
        Matcher password = URL_PASSWORD.matcher(url.text());
        if (password.lookingAt()) {
            noteSecret(Percent.decode(password.group(1)));
        }
        Query.rows(url.text()).stream()
                .filter(row -> target.secretParams().contains(row.name()))
                .forEach(row -> noteSecret(row.value()));
        String shown = Query.mapValues(url.shownAsUrl(), target.secretParams(), value -> Field.MASK);
        List<String> namedLikeSecrets = Query.rows(shown).stream()
                .map(Field::name)
                .filter(SecretNames::isName)
                .toList();
        return new Both<>(
                url.text(),
                Query.mapValues(shown, namedLikeSecrets, value -> SecretNames.isTyped(value) ? Field.MASK : value));
    }

    private Both<List<Field>> rows(List<Field> rows) {
        List<Field> wire = new ArrayList<>();
        List<Field> shown = new ArrayList<>();
        for (Field row : Field.active(rows)) {
            if (row.name().isEmpty() && row.value().isEmpty()) {
                continue;
            }
            Expanded name = plain(row.name());
            Expanded value = plain(row.value());
            boolean secret = row.secret()
                    || !name.secrets().isEmpty()
                    || !value.secrets().isEmpty();
            wire.add(new Field(
                    name.text(),
                    value.text(),
                    true,
                    secret,
                    row.part().mapTexts(text -> plain(text).text())));
            shown.add(new Field(
                    name.shown(),
                    row.secret() ? conceal(row.value(), value) : value.shown(),
                    true,
                    secret,
                    row.part().mapTexts(text -> plain(text).shown())));
        }
        return new Both<>(wire, shown);
    }

    private Both<Auth> auth(Auth auth) {
        Map<String, Expanded> expanded = new HashMap<>();
        BiFunction<AuthField, String, Expanded> once =
                (field, text) -> expanded.computeIfAbsent(field.key(), key -> plain(text));
        return new Both<>(
                auth.map(once.andThen(Expanded::text)),
                auth.map((field, text) -> field.isSecret() && !text.isEmpty()
                        ? conceal(text, once.apply(field, text))
                        : once.apply(field, text).shown()));
    }

    private Checks checks(Checks checks, Function<Expanded, String> form) {
        return checks.withBasics(
                        plain(checks.status()).text().strip(),
                        plain(checks.maxMillis()).text().strip(),
                        form.apply(plain(checks.bodyContains())))
                .withHeaders(checks.headers().stream()
                        .map(row -> row.withValue(form.apply(plain(row.value()))))
                        .toList())
                .withJson(checks.json().stream()
                        .map(row -> Field.of(
                                form.apply(subject("json", row.name())),
                                form.apply(expander.expand(row.value(), new Context.Json()))))
                        .toList())
                .withThat(checks.that().stream()
                        .map(check -> check.withExpression(form.apply(subject(check.subject(), check.expression())))
                                .mapValues(test -> form.apply(expander.expand(test.value(), new Context.Json()))))
                        .toList())
                .withCaptures(checks.captures().stream()
                        .map(capture -> new Checks.Capture(
                                capture.name(),
                                capture.source(),
                                form.apply(subject(capture.source(), capture.expression()))))
                        .toList());
    }

    private Expanded subject(String kind, String expression) {
        return kind.equals("json") ? expander.expand(expression, new JsonPathContext()) : plain(expression);
    }

    private Both<Body> body(Body body, List<Field> headers, boolean encodes, boolean likePostman) {
        if (body instanceof Body.Raw raw) {
            Expanded text = expander.expand(
                    raw.text(), likePostman && !encodes ? new Context.Plain() : contextOf(raw, headers, encodes));
            return new Both<>(new Body.Raw(raw.format(), text.text()), new Body.Raw(raw.format(), text.shown()));
        }
        if (body instanceof Body.UrlEncoded form) {
            Both<List<Field>> fields = rows(form.fields());
            return new Both<>(new Body.UrlEncoded(fields.wire()), new Body.UrlEncoded(fields.shown()));
        }
        if (body instanceof Body.Multipart form) {
            Body.Multipart active = form.active();
            Both<List<Field>> fields = rows(active.fields());
            Both<List<Field>> files = rows(active.files());
            return new Both<>(
                    new Body.Multipart(fields.wire(), files.wire()), new Body.Multipart(fields.shown(), files.shown()));
        }
        if (body instanceof Body.GraphQl graphQl) {
            Expanded query = plain(graphQl.query());
            Expanded variables =
                    expander.expand(graphQl.variables(), encodes ? new Context.Json() : new Context.Plain());
            Expanded operation = plain(graphQl.operation());
            return new Both<>(
                    new Body.GraphQl(query.text(), variables.text(), operation.text()),
                    new Body.GraphQl(query.shown(), variables.shown(), operation.shown()));
        }
        if (body instanceof Body.FromFile file) {
            Expanded path = plain(file.path());
            Expanded type = plain(file.contentType());
            return new Both<>(
                    new Body.FromFile(path.text(), type.text()), new Body.FromFile(path.shown(), type.shown()));
        }
        return new Both<>(body, body);
    }

    private static Context contextOf(Body.Raw raw, List<Field> headers, boolean encodes) {
        if (!encodes) {
            return hasType(headers, "x-www-form-urlencoded") ? new Context.FormText() : new Context.Plain();
        }
        boolean json = raw.format() == Body.Format.JSON
                || (raw.format() == Body.Format.OCTET_STREAM && hasType(headers, "json"));
        return json ? new Context.Json() : new Context.Plain();
    }

    private static boolean hasType(List<Field> headers, String word) {
        return headers.stream()
                .anyMatch(header -> header.name().strip().equalsIgnoreCase("Content-Type")
                        && header.value().toLowerCase(Locale.ROOT).contains(word));
    }

    /** A value that is secret as a whole: its placeholder if it is just one, else a mask. */
    private String conceal(String template, Expanded value) {
        List<Placeholder> placeholders = Placeholder.in(template);
        boolean single = placeholders.size() == 1
                && placeholders.get(0).end() - placeholders.get(0).start() == template.length();
        String label = single ? template : Field.MASK;
        expander.secrets().putIfAbsent(value.text(), label);
        return label;
    }

    private void noteSecret(String value) {
        expander.secrets().putIfAbsent(value, Field.MASK);
    }

    private Expanded plain(String template) {
        return expander.expand(template, new Context.Plain());
    }
}
