package dev.sello.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Redactor;
import dev.sello.script.ConsoleLine;
import dev.sello.script.ScriptVariables;
import dev.sello.script.sandbox.ScriptHost;
import dev.sello.send.context.RequestContext;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers what one running script asks of Sello. */
final class ScriptRequests implements ScriptHost {
    private static final Tree NOTHING = new Tree(null);

    private final Call call;
    private final @Nullable Evidence evidence;
    private final List<Verdict> verdicts;
    private final ScriptVariables variables;
    private final List<ConsoleLine> printed = new ArrayList<>();

    ScriptRequests(Call call, @Nullable Evidence evidence, List<Verdict> verdicts) {
        this.call = call;
        this.evidence = evidence;
        this.verdicts = verdicts;
        RequestContext context = call.context();
        Scope own = Scopes.rows(call.request().variables());
        variables = new ScriptVariables(
                context.memory().scriptValues(),
                Scopes.values(call.settings().overrides(), "--var", false),
                own.over(context.below()),
                own.over(context.inheritance().variables()),
                context.memory().spent());
    }

    String realm() {
        return variables.realm();
    }

    @Override
    public Tree receive(Tree message) {
        switch (message.text("op")) {
            case "get" -> {
                return variables.get(message);
            }
            case "list" -> {
                return variables.list(message);
            }
            case "body" -> {
                return new Tree(
                        evidence == null
                                ? ""
                                : new String(
                                        evidence.text()
                                                .slice(0, (int) evidence.text().size()),
                                        UTF_8));
            }
            case "set" -> {
                variables.set(message);
                call.context().memory().changes().incrementAndGet();
            }
            case "log" -> printed.add(new ConsoleLine(message.text("level"), message.text("text")));
            case "test" ->
                verdicts.add(new Verdict(
                        message.text("name"),
                        "to pass",
                        new Verdict.Seen(
                                message.get("passed").isTrue(),
                                message.get("passed").isTrue() ? "passed" : message.text("message"),
                                Verdict.Exposure.ANSWER)));
            default ->
                throw new Failure(Kind.SCRIPT, "Sello does not offer " + message.text("op") + " to scripts.", "");
        }
        return NOTHING;
    }

    /** The console waits until now, when every secret that the script has read or set is known. */
    void finish() {
        printed.forEach(line -> call.settings().scripts().print(new ConsoleLine(line.level(), masked(line.text()))));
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
}
