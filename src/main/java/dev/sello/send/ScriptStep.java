package dev.sello.send;

import dev.sello.cartero.RequestDocument;
import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Placeholder;
import dev.sello.request.Redactor;
import dev.sello.request.Resolved;
import dev.sello.request.Scripts;
import dev.sello.script.ExchangeJson;
import dev.sello.script.FileScripts;
import dev.sello.script.sandbox.ScriptEngine;
import dev.sello.send.context.Iteration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the scripts of one send: the outermost folder's first, and the request's own last. */
final class ScriptStep {
    /** A body up to this size goes with the job, which saves a round trip. */
    private static final int INLINE_BYTES = 16 * 1024;

    private static final Pattern ORIGIN = Pattern.compile("^(?:[^/?#]*://)?[^/?#]*");

    private final ScriptEngine engine;
    private final BiFunction<Call, List<SentFirst>, ScriptSends> sends;
    private final List<SentFirst> sent = new ArrayList<>();
    private final List<FileScripts> scripts;
    private final List<Verdict> verdicts = new ArrayList<>();

    ScriptStep(ScriptEngine engine, Call call, BiFunction<Call, List<SentFirst>, ScriptSends> sends) {
        this.sends = sends;
        this.engine = engine;
        List<FileScripts> all = Stream.concat(
                        call.context().inheritance().layers().stream()
                                .map(layer ->
                                        new FileScripts(layer.settings().scripts(), layer.file(), layer.document())),
                        Stream.of(new FileScripts(
                                call.request().scripts(),
                                call.source().file(),
                                call.source().document())))
                .filter(one -> !one.scripts().isEmpty())
                .toList();
        scripts = all.isEmpty() || call.settings().scripts().allows(all) ? all : List.of();
        if (!scripts.isEmpty()) {
            engine.warmUp();
        }
    }

    List<SentFirst> sent() {
        return sent;
    }
    /** A script may have put a secret, as plain text, into what a problem quotes. */
    Problem masked(Problem problem, Call call) {
        return scripts.isEmpty()
                ? problem
                : problem.mapText(new Redactor(call.context().memory().secrets())::redactKnown);
    }

    boolean readsBody() {
        return scripts.stream().anyMatch(one -> !one.scripts().after().isBlank());
    }

    /** A script that throws stops the send. */
    Call before(Call written) throws IOException {
        Call call = written;
        for (FileScripts one : having(Scripts.Phase.BEFORE)) {
            Tree result = run(one, Scripts.Phase.BEFORE, ExchangeJson.of(call.request()), call, null);
            if (result.get("skip").isTrue()) {
                throw new Failure(one.locate(
                        new Problem(Kind.SKIPPED, "A script skipped this request.", ""), Scripts.Phase.BEFORE, 0, 0));
            }
            call = call.with(ExchangeJson.applyOptions(
                    result.get("options"), ExchangeJson.apply(result.get("request"), call.request())));
        }
        return call;
    }

    /** A script that throws is a failed check. Returns the tests of both phases. */
    List<Verdict> after(Call call, Resolved request, Evidence evidence) throws IOException {
        if (call.cancellation().isStopped() && evidence.response().cutShort() != null) {
            return verdicts;
        }
        for (FileScripts one : having(Scripts.Phase.AFTER)) {
            try {
                run(
                        one,
                        Scripts.Phase.AFTER,
                        ExchangeJson.sent(request.wire(), evidence.response().head()),
                        call,
                        evidence);
            } catch (Failure failure) {
                if (failure.problem().kind() == Kind.CANCELLED) {
                    throw failure;
                }
                verdicts.add(failedScript(failure.problem()));
            }
        }
        return verdicts;
    }

    private static Verdict failedScript(Problem problem) {
        return new Verdict(
                "script", "to run to its end", new Verdict.Seen(false, problem.located(), Verdict.Exposure.OWN_WORDS));
    }

    private List<FileScripts> having(Scripts.Phase phase) {
        return scripts.stream()
                .filter(one -> !one.scripts().source(phase).isBlank())
                .toList();
    }

    private Tree run(
            FileScripts one,
            Scripts.Phase phase,
            Map<String, @Nullable Object> request,
            Call call,
            @Nullable Evidence evidence)
            throws IOException {
        ScriptRequests host = new ScriptRequests(call, evidence, verdicts, sends.apply(call, sent));
        Path file = call.source().file();
        String name = call.request().scripts().name();
        Iteration iteration = call.settings().iteration();
        Map<String, @Nullable Object> job = Json.object(
                "api",
                one.scripts().api().key(),
                "phase",
                phase.key(),
                "name",
                !name.isEmpty() || file == null ? name : RequestDocument.nameOf(file),
                "likePostman",
                call.request().options().likePostman(),
                "description",
                call.request().description(),
                "environment",
                call.context().sources().environment(),
                "iteration",
                iteration.index(),
                "iterations",
                iteration.count(),
                "data",
                iteration.row().typed().value(),
                "request",
                request,
                "response",
                evidence == null ? null : ExchangeJson.of(evidence.response()));
        if (evidence != null && evidence.text().size() <= INLINE_BYTES) {
            job.put("body", ExchangeJson.text(evidence.text()));
        }
        Tree result;
        try {
            result = engine.run(host.realm(), one.scripts().source(phase), job, host, call.cancellation());
        } catch (Failure ended) {
            throw new Failure(one.locate(ended.problem().mapText(host::masked), phase, 0, 0));
        } finally {
            host.finish();
        }
        call.steering().follow(result, host::masked);
        Tree error = result.get("error");
        if (error.isPresent() && !(evidence == null && result.get("skip").isTrue())) {
            Problem problem = one.locate(
                    new Problem(Kind.SCRIPT, host.masked(error.text("message")), ""),
                    phase,
                    (int) error.get("line").number(0),
                    (int) error.get("column").number(0));
            // Postman sends the request all the same. A limit, or something that Sello lacks, still stops it.
            if (!call.request().options().likePostman()
                    || !result.get("ownError").isTrue()) {
                throw new Failure(problem);
            }
            verdicts.add(failedScript(problem));
        }
        return result;
    }

    /** A script may have put a secret into the request as plain text. The origin stays, to show where it went. */
    Resolved masked(Resolved request, Call call) {
        Map<String, String> secrets = scripts.isEmpty() && call.steering().depth() == 0
                ? Map.of()
                : call.context().memory().secrets();
        if (secrets.isEmpty()) {
            return request;
        }
        Redactor known = new Redactor(secrets);
        UnaryOperator<String> hide = text -> Placeholder.mapText(text, known::redactKnown);
        String url = request.shown().url();
        String rest = ORIGIN.matcher(url).replaceFirst("");
        return new Resolved(
                request.wire(),
                request.shown()
                        .mapTexts(hide)
                        .withUrl(url.substring(0, url.length() - rest.length()) + hide.apply(rest)),
                request.redactor());
    }
}
