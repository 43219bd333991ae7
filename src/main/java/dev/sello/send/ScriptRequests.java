package dev.sello.send;

import dev.sello.checks.Evidence;
import dev.sello.checks.JsonSchemas;
import dev.sello.checks.Verdict;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Redactor;
import dev.sello.script.ExchangeJson;
import dev.sello.script.ScriptConsole;
import dev.sello.script.ScriptCookies;
import dev.sello.script.ScriptJsonPath;
import dev.sello.script.ScriptVariables;
import dev.sello.script.sandbox.ScriptHost;
import dev.sello.send.context.RequestContext;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers what one running script asks of Sello. */
final class ScriptRequests implements ScriptHost {
    private static final Tree NOTHING = new Tree(null);
    private static final int MOST_TESTS = 10_000;
    private static final int MOST_RANDOM_BYTES = 65_536;
    private static final int KEPT_MEBIBYTES = 256;

    private final Call call;
    private final @Nullable Evidence evidence;
    private final List<Verdict> verdicts;
    private final ScriptVariables variables;
    private final ScriptSends sends;
    private final ScriptCookies cookies;
    private final ScriptConsole console = new ScriptConsole();
    private long kept;

    ScriptRequests(Call call, @Nullable Evidence evidence, List<Verdict> verdicts, ScriptSends sends) {
        this.sends = sends;
        cookies = new ScriptCookies(call.context().memory().cookies());
        this.call = call;
        this.evidence = evidence;
        this.verdicts = verdicts;
        RequestContext context = call.context();
        Scope own = Scopes.rows(call.request().variables());
        Scope overrides = Scopes.values(call.settings().overrides(), "--var", false);
        variables = call.request().options().likePostman()
                ? PostmanScopes.variables(call, overrides)
                : new ScriptVariables(
                        context.memory().scriptValues(),
                        overrides,
                        own.over(context.below()),
                        own.over(context.inheritance().variables()),
                        context.memory().spent(),
                        Map.of());
    }

    String realm() {
        return variables.realm();
    }

    @Override
    public Tree receive(Tree message) throws IOException {
        return switch (message.text("op")) {
            case "get" -> variables.get(message);
            case "list" -> variables.list(message);
            case "expand" ->
                variables.expand(message.text("text"), call.context().scopeFor(call.request()));
            case "body" -> new Tree(evidence == null ? "" : ExchangeJson.text(evidence.text()));
            case "send" -> sends.send(message.get("request"));
            case "run" -> sends.run(message.text("name"));
            case "schema" -> violations(message);
            case "jsonPath" -> ScriptJsonPath.find(message);
            case "cookies" -> cookies.list(message);
            case "random" -> random(message.get("count").number(0));
            default -> {
                take(message);
                yield NOTHING;
            }
        };
    }

    private void take(Tree message) {
        switch (message.text("op")) {
            case "set" -> {
                keep(message);
                variables.set(message);
                call.context().memory().changes().incrementAndGet();
            }
            case "setCookie" -> {
                keep(message);
                cookies.set(message);
            }
            case "removeCookie" -> cookies.remove(message);
            case "log" -> console.add(message.text("level"), message.text("text"));
            case "test" -> test(message);
            default ->
                throw new Failure(Kind.SCRIPT, "Sello does not offer " + message.text("op") + " to scripts.", "");
        }
    }

    private void test(Tree message) {
        keep(message);
        if (verdicts.size() >= MOST_TESTS) {
            throw new Failure(Kind.SCRIPT, "The script went past the limit of 10,000 tests.", "");
        }
        boolean passed = message.get("passed").isTrue();
        verdicts.add(new Verdict(
                message.text("name"),
                "to pass",
                new Verdict.Seen(passed, passed ? "passed" : message.text("message"), Verdict.Exposure.ANSWER)));
    }
    /** What Sello holds for a script is outside the memory of its process. */
    private void keep(Tree message) {
        kept += message.text("name").length()
                + message.text("value").length()
                + message.text("message").length();
        if (kept > KEPT_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.SCRIPT, "The script stored values past the memory limit of " + KEPT_MEBIBYTES + " MB.", "");
        }
    }

    private static Tree random(long count) {
        if (count < 0 || count > MOST_RANDOM_BYTES) {
            throw new Failure(Kind.SCRIPT, "The script asked for random bytes past the limit of 65,536 at once.", "");
        }
        byte[] bytes = new byte[(int) count];
        new SecureRandom().nextBytes(bytes);
        return new Tree(IntStream.range(0, bytes.length)
                .mapToObj(i -> Byte.toUnsignedInt(bytes[i]))
                .toList());
    }

    void finish() {
        console.printTo(call.settings().scripts(), this::masked);
    }

    String masked(String text) {
        Redactor known = new Redactor(KnownSecrets.around(call.request(), call.context()));
        return (evidence == null
                        ? known
                        : evidence.response()
                                .head()
                                .first()
                                .redactor()
                                .and(KnownSecrets.around(call.request(), call.context())))
                .redactAnswer(text);
    }

    /** Postman's validators read a schema that names no draft as draft 7. */
    private static Tree violations(Tree message) {
        return new Tree(JsonSchemas.validate(
                        Json.write(message.get("schema").value()),
                        "",
                        JsonSchemas.Draft.DRAFT_7,
                        Json.write(message.get("value").value()))
                .stream()
                .map(JsonSchemas.Violation::describe)
                .toList());
    }
}
