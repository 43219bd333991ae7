package dev.sello.send;

import dev.sello.auth.oauth.Tokens;
import dev.sello.checks.Evidence;
import dev.sello.checks.Expectations;
import dev.sello.checks.Verdict;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.cookies.Cookie;
import dev.sello.openapi.ContractCall;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Resolved;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the response against the expectations, and masks every known secret in what came of it. */
final class CheckStep {
    private final Tokens tokens;

    CheckStep(Tokens tokens) {
        this.tokens = tokens;
    }

    CheckedResponse run(
            Call call, Resolved request, Evidence evidence, @Nullable ContractCall called, List<Verdict> earlier) {
        List<Verdict> expected = Expectations.hold(
                request.wire().checks(),
                request.shown().checks(),
                call.request().checks(),
                evidence,
                call.source().schemaFiles(call.context().inheritance()));
        Redactor redactor = redactor(call, request, evidence.response().head());
        List<Verdict> promised = called == null ? List.of() : called.hold(evidence);
        Response response = Optional.ofNullable(called)
                .flatMap(ContractCall::warning)
                .map(warning -> warned(evidence.response(), warning.mapText(redactor::redactKnown)))
                .orElse(evidence.response());
        return new CheckedResponse(
                response,
                Stream.of(expected, promised, earlier)
                        .flatMap(List::stream)
                        .map(verdict -> verdict.masked(redactor))
                        .toList(),
                redactor,
                List.of(),
                called,
                request.wire().body() instanceof Body.GraphQl ? GraphQlErrors.count(evidence.text()) : 0);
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

    private static Response warned(Response response, Problem warning) {
        Head head = response.head();
        List<Problem> warnings =
                Stream.concat(Stream.of(warning), head.warnings().stream()).toList();
        return new Response(
                new Head(
                        head.status(),
                        head.protocol(),
                        head.headers(),
                        head.first(),
                        head.last(),
                        head.hops(),
                        head.cookies(),
                        head.waiting(),
                        head.phases(),
                        head.tls(),
                        warnings),
                response.wireSize(),
                response.size(),
                response.download(),
                response.cutShort());
    }

    /** A GraphQL answer is read for its errors, whatever the checks. */
    static boolean readsBody(Resolved request, @Nullable ContractCall operation) {
        return request.wire().checks().needsBody()
                || request.wire().body() instanceof Body.GraphQl
                || operation != null;
    }
}
