package dev.sello.send;

import dev.sello.auth.oauth.Tokens;
import dev.sello.checks.Evidence;
import dev.sello.checks.Expectations;
import dev.sello.checks.Verdict;
import dev.sello.http.Head;
import dev.sello.http.cookies.Cookie;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Resolved;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Holds the response against the expectations, and masks every known secret in what came of it. */
final class CheckStep {
    private final Tokens tokens;

    CheckStep(Tokens tokens) {
        this.tokens = tokens;
    }

    CheckedResponse run(Call call, Resolved request, Evidence evidence, List<Verdict> earlier) {
        List<Verdict> expected = Expectations.hold(
                request.wire().checks(),
                request.shown().checks(),
                call.request().checks(),
                evidence,
                call.source().schemaFiles(call.context().inheritance()));
        Redactor redactor = redactor(call, request, evidence.response().head());
        return new CheckedResponse(
                evidence.response(),
                Stream.concat(expected.stream(), earlier.stream())
                        .map(verdict -> verdict.masked(redactor))
                        .toList(),
                redactor,
                List.of());
    }

    private Redactor redactor(Call call, Resolved request, Head head) {
        request.redactor()
                .forEach((value, label) -> call.context().memory().spent().put(label, value));
        Map<String, String> secrets = KnownSecrets.around(call.request(), call.context());
        Stream.concat(
                        tokens.secrets(),
                        head.cookies().stream()
                                .map(Cookie::value)
                                .filter(value -> value.length() >= Redactor.DISTINCTIVE_LENGTH))
                .forEach(secret -> secrets.putIfAbsent(secret, Field.MASK));
        return head.first().redactor().and(secrets);
    }
}
