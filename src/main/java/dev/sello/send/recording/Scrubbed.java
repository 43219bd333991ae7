package dev.sello.send.recording;

import dev.sello.checks.CheckTest;
import dev.sello.checks.Takes;
import dev.sello.request.Auth;
import dev.sello.request.Body;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Query;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.request.SecretNames;
import dev.sello.request.Target;
import dev.sello.request.WebSocketKeys;
import java.util.List;
import java.util.regex.Pattern;

/** Takes the secrets out of a request as it was written, and puts them back from its file. */
public final class Scrubbed {
    /** An undefined variable, so that a request which still lacks its secret is not sent. */
    static final String GAP = Placeholder.of("REDACTED");

    private final Redactor redactor;

    private Scrubbed(Redactor redactor) {
        this.redactor = redactor;
    }

    static Request of(Request request, Redactor redactor) {
        Scrubbed scrubbed = new Scrubbed(redactor);
        Target target = request.target();
        String url = Query.mapValues(
                target.url(),
                Field.active(target.rows()).stream()
                        .filter(SecretNames::isSecret)
                        .map(Field::name)
                        .toList(),
                scrubbed::secret);
        Checks checks = request.checks();
        return new Request(
                        request.method(),
                        new Target(scrubbed.text(url), target.secretParams(), scrubbed.rows(target.inactiveParams())),
                        scrubbed.rows(request.headers()),
                        scrubbed.rows(request.variables()),
                        scrubbed.auth(request.auth()),
                        scrubbed.body(request.body()))
                .withOptions(request.options())
                .withWebSocket(request.webSocket()
                        .mapTexts(text -> text.length() > Recorder.LONGEST_TEXT ? GAP : scrubbed.text(text)))
                .withScripts(scrubbed.scripts(request.scripts()))
                .withChecks(checks.withBasics(checks.status(), checks.maxMillis(), scrubbed.text(checks.bodyContains()))
                        .withHeaders(scrubbed.rows(checks.headers()))
                        .withJson(scrubbed.rows(checks.json()))
                        .withThat(checks.that().stream().map(scrubbed::check).toList()));
    }

    private Check check(Check check) {
        return check.withExpression(text(check.expression())).mapValues(test -> {
            boolean compares = CheckTest.of(test.key())
                    .map(CheckTest::takes)
                    .filter(List.of(Takes.VALUE, Takes.LIST, Takes.REGEX)::contains)
                    .isPresent();
            boolean credential = compares
                    && SecretNames.isName(check.expression().replace("/text()", ""))
                    && SecretNames.isTyped(Takes.VALUE.typed(test.value()));
            return credential ? '"' + GAP + '"' : compares ? text(test.value()) : test.value();
        });
    }

    private Scripts scripts(Scripts scripts) {
        return new Scripts(scripts.api(), text(scripts.before()), text(scripts.after()), scripts.name());
    }

    private Auth auth(Auth auth) {
        return auth.map((field, value) -> field.isSecret() ? secret(value) : text(value));
    }

    private Body body(Body body) {
        if (body instanceof Body.Raw raw) {
            return new Body.Raw(raw.format(), raw.text().length() > Recorder.LONGEST_TEXT ? GAP : text(raw.text()));
        }
        if (body instanceof Body.GraphQl graphQl) {
            return new Body.GraphQl(
                            SecretNames.hideInGraphQl(graphQl.query()), graphQl.variables(), graphQl.operation())
                    .mapTexts(text -> text.length() > Recorder.LONGEST_TEXT ? GAP : text(text));
        }
        return body instanceof Body.UrlEncoded form
                ? new Body.UrlEncoded(rows(form.fields()))
                : body instanceof Body.Multipart form
                        ? new Body.Multipart(rows(form.fields()), rows(form.files()))
                        : body;
    }

    private List<Field> rows(List<Field> rows) {
        return rows.stream()
                .map(row -> row.withValue(SecretNames.isSecret(row) ? secret(row.value()) : text(row.value()))
                        .withPart(row.part().mapTexts(this::text)))
                .toList();
    }

    private String secret(String value) {
        return SecretNames.isTyped(value) ? GAP : value;
    }

    private String text(String text) {
        return SecretNames.hideInText(Placeholder.mapText(text, redactor::redact))
                .replace(Field.MASK, GAP);
    }

    /** Fills each gap from the same place in the request's present file, if the rest of that text is still the same. */
    public static Request refill(Request stored, Request now) {
        Body body = stored.body();
        if (body instanceof Body.Raw raw && now.body() instanceof Body.Raw current) {
            body = new Body.Raw(raw.format(), refill(raw.text(), current.text()));
        } else if (body instanceof Body.GraphQl old && now.body() instanceof Body.GraphQl current) {
            body = new Body.GraphQl(
                    refill(old.query(), current.query()),
                    refill(old.variables(), current.variables()),
                    refill(old.operation(), current.operation()));
        } else if (body instanceof Body.UrlEncoded form) {
            body = new Body.UrlEncoded(refill(form.fields(), Body.fieldsOf(now.body())));
        } else if (body instanceof Body.Multipart form) {
            body = new Body.Multipart(refill(form.fields(), Body.fieldsOf(now.body())), form.files());
        }
        boolean lacksCredentials = stored.auth().secrets().contains(GAP)
                && stored.auth().kind().equals(now.auth().kind());
        Scripts scripts = stored.scripts();
        for (Scripts.Phase phase : Scripts.Phase.values()) {
            scripts = scripts.with(
                    phase, refill(scripts.source(phase), now.scripts().source(phase)));
        }
        List<Check> that = stored.checks().that().stream()
                .map(check -> refill(check, now.checks().that()))
                .toList();
        return stored.withScripts(scripts)
                .withWebSocket(refill(stored.webSocket(), now.webSocket()))
                .withChecks(stored.checks().withThat(that))
                .withUrl(refill(stored.url(), now.url()))
                .withHeaders(refill(stored.headers(), now.headers()))
                .withVariables(refill(stored.variables(), now.variables()))
                .withAuth(lacksCredentials ? now.auth() : stored.auth())
                .withBody(body);
    }

    private static WebSocketKeys refill(WebSocketKeys stored, WebSocketKeys now) {
        List<String> present = Request.of("GET", "").withWebSocket(now).texts();
        return stored.mapTexts(
                text -> present.stream().filter(other -> !other.isEmpty()).reduce(text, Scrubbed::refill));
    }

    private static Check refill(Check stored, List<Check> now) {
        return now.stream()
                .filter(other -> other.subject().equals(stored.subject())
                        && refill(stored.expression(), other.expression()).equals(other.expression()))
                .reduce(
                        stored,
                        (filled, other) -> filled.withExpression(other.expression())
                                .mapValues(test -> other.tests().stream()
                                        .filter(same -> same.key().equals(test.key()))
                                        .findFirst()
                                        .map(same -> test.value().equals('"' + GAP + '"')
                                                ? same.value()
                                                : refill(test.value(), same.value()))
                                        .orElse(test.value())));
    }

    private static List<Field> refill(List<Field> stored, List<Field> now) {
        return stored.stream()
                .map(row -> now.stream()
                        .filter(other -> other.name().equals(row.name()) && other.active() == row.active())
                        .reduce((earlier, later) -> later)
                        .map(other -> row.withValue(refill(row.value(), other.value())))
                        .orElse(row))
                .toList();
    }

    private static String refill(String stored, String now) {
        String[] pieces = stored.split(Pattern.quote(GAP), -1);
        int at = now.startsWith(pieces[0]) && now.endsWith(pieces[pieces.length - 1]) ? 0 : -1;
        for (int i = 0; i < pieces.length && at >= 0; i++) {
            at = now.indexOf(pieces[i], at) < 0 ? -1 : now.indexOf(pieces[i], at) + pieces[i].length();
        }
        return pieces.length > 1 && at >= 0 ? now : stored;
    }
}
