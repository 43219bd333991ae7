package dev.sello.transfer.bruno;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.text.Tree;
import dev.sello.request.Checks;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.transfer.batch.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the scripts, assertions and post-response variables of a request or folder into checks, captures and scripts. */
final class BrunoRuntime {
    private BrunoRuntime() {}

    /** A folder has no captures, so its variables are always set by a script. */
    static Request addTo(Request request, Tree runtime, boolean isFolder) {
        List<Checks.Capture> captures = new ArrayList<>();
        List<String> setters = new ArrayList<>();
        for (Tree action : enabled(runtime.get("actions"))) {
            String name =
                    Batch.variableName(action.get("variable", "name").text().replaceFirst("^@", ""));
            String expression = action.get("selector", "expression").text().strip();
            Optional<Expressions.Subject> subject = Expressions.subject(expression)
                    .filter(found -> !isFolder && !found.path().equals("$"));
            if (subject.isPresent()) {
                captures.add(new Checks.Capture(
                        name, subject.get().kind(), subject.get().path()));
            } else if (!expression.isEmpty()) {
                setters.add(
                        "bru.setVar(" + Expressions.quoted(name) + ", " + Expressions.javaScript(expression) + ");");
            }
        }
        setters.add(script(runtime, "after-response"));
        // Bruno asserts after the script, which may have set what an assertion compares with.
        boolean setsVariables = !captures.isEmpty() || !String.join("", setters).isBlank();
        Checks checks = Checks.NONE.withCaptures(captures);
        List<String> tests = new ArrayList<>();
        for (Tree row : enabled(runtime.get("assertions"))) {
            Assertion assertion =
                    Assertion.parse(row.text("expression"), row.text("operator") + " " + row.text("value"));
            Optional<Checks> added =
                    setsVariables && assertion.operand().contains("{{") ? Optional.empty() : assertion.addTo(checks);
            checks = added.orElse(checks);
            if (added.isEmpty()) {
                tests.add(assertion.asScript());
            }
        }
        tests.add(script(runtime, "tests"));
        Scripts scripts = new Scripts(
                Scripts.Api.BRUNO,
                script(runtime, "before-request"),
                oneAfterTheOther(
                        String.join("\n", setters).strip(),
                        String.join("\n", tests).strip()),
                "");
        return request.withChecks(checks).withScripts(scripts.isEmpty() ? Scripts.NONE : scripts);
    }

    static String script(Tree runtime, String type) {
        return runtime.get("scripts").items().stream()
                .filter(script -> script.text("type").equals(type))
                .map(script -> script.text("code"))
                .collect(joining("\n"))
                .strip();
    }

    private static List<Tree> enabled(Tree rows) {
        return rows.items().stream()
                .filter(row -> !row.get("disabled").isTrue())
                .toList();
    }

    /** In Bruno each has names of its own, and the tests run even if the script returns early or throws. */
    private static String oneAfterTheOther(String script, String tests) {
        return script.isEmpty() || tests.isEmpty()
                ? script + tests
                : "try {\n" + indented(script) + "\n} finally {\n" + indented(tests) + "\n}";
    }

    /** Indenting would change a string that spans lines. */
    private static String indented(String code) {
        boolean spans = code.lines()
                .anyMatch(line -> line.endsWith("\\")
                        || line.chars().filter(c -> c == '`').count() % 2 == 1);
        return spans ? code : code.replaceAll("(?m)^(?=.)", "  ");
    }

    /** Ends the before script with lines of the import's own. */
    static Request endingBeforeWith(Request request, String lines) {
        Scripts scripts = request.scripts().withApi(Scripts.Api.BRUNO);
        return request.withScripts(scripts.with(Scripts.Phase.BEFORE, (scripts.before() + "\n" + lines).strip()));
    }
}
