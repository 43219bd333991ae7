package dev.sello.checks;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the checks that are wrong whatever the response. Its messages quote them as written, and so hold no secret. */
public final class CheckSyntax {
    private final SchemaFiles files;
    private final Predicate<String> known;

    private CheckSyntax(SchemaFiles files, Predicate<String> known) {
        this.files = files;
        this.known = known;
    }

    /** Refuses, before anything is sent, a check that could never be evaluated. */
    public static void validate(Checks filled, Checks written, SchemaFiles files) {
        new CheckSyntax(files, text -> true).checks(filled, written);
    }

    /** The same for the parts that use no variable. */
    public static void validateWritten(Checks written, SchemaFiles files) {
        new CheckSyntax(files, text -> Placeholder.in(text).isEmpty()).checks(written, written);
    }

    private void checks(Checks checks, Checks written) {
        require(
                !known.test(written.status())
                        || checks.statuses().stream().allMatch(status -> status.matches("(?i)[1-9][0-9x]{2}"))
                        || checks.status().isBlank(),
                "status",
                "must be a code such as 201, or a class such as \"2xx\".");
        require(
                !known.test(written.maxMillis()) || checks.maxMillis().strip().matches("[0-9]{0,12}"),
                "max-ms",
                "must be a whole number.");
        checks.headers()
                .forEach(row -> require(Request.isToken(row.name()), "headers", "has a name that is not valid."));
        for (int i = 0; i < checks.json().size(); i++) {
            String path = written.json().get(i).name();
            subject(CheckSubject.JSON, checks.json().get(i).name(), path, path, path);
        }
        for (int i = 0; i < checks.that().size(); i++) {
            that(checks.that().get(i), written.that().get(i));
        }
        for (int i = 0; i < checks.captures().size(); i++) {
            capture(checks.captures().get(i), written.captures().get(i).expression());
        }
    }

    private void capture(Checks.Capture capture, String written) {
        Optional<CheckSubject> subject = CheckSubject.of(capture.source());
        require(
                subject.isPresent()
                        && Placeholder.isName(capture.name())
                        && !capture.expression().isEmpty(),
                capture.name(),
                "needs a variable's name and something to capture.");
        subject(
                subject.orElseThrow(),
                capture.expression(),
                written,
                subject.get().isText() ? capture.name() : written,
                subject.get().isText() ? capture.name() : written);
    }

    private void that(Check check, Check written) {
        CheckSubject subject = CheckSubject.of(check.subject())
                .orElseThrow(() -> fault(written.expression(), "has no subject.", written.expression()));
        String name = written.expression().isBlank() ? subject.key() : subject.describe(written.expression());
        subject(subject, check.expression(), written.expression(), name, written.expression(), subject.key());
        if (check.tests().isEmpty()) {
            throw fault(name, "needs a test, such as exists = true.", written.expression(), subject.key());
        }
        for (int i = 0; i < check.tests().size(); i++) {
            if (known.test(written.tests().get(i).value())) {
                test(name, check.tests().get(i), written.tests().get(i).value());
            }
        }
    }

    private void test(String name, Check.Test filled, String written) {
        String key = filled.key();
        Takes takes = CheckTest.of(key)
                .orElseThrow(() -> fault(name, "has the unknown test " + key + ".", key))
                .takes();
        JsonValue value = takes.read(filled.value());
        String text =
                written.matches("(?s)[\\[{].*") ? "" : Takes.value(written).text();
        if (!takes.accepts(value)) {
            throw fault(name, "needs " + takes.wanted() + " for " + key + ".", text, key);
        }
        if (takes == Takes.FILE) {
            try {
                JsonSchemas.requireUsable(files, value.text());
            } catch (Failure unusable) {
                throw fault(
                        name,
                        "cannot use " + text + "."
                                + (filled.value().equals(written)
                                        ? " " + unusable.problem().message()
                                        : ""),
                        text.substring(text.lastIndexOf('/') + 1),
                        key);
            }
        }
    }

    private void subject(CheckSubject subject, String filled, String written, String name, String... about) {
        try {
            if (known.test(written)) {
                subject.requireValid(filled);
            }
        } catch (Failure invalid) {
            throw fault(
                    name,
                    filled.equals(written)
                            ? invalid.problem().message()
                            : "is not valid once its variables are filled in.",
                    about);
        }
    }

    private static void require(boolean valid, String check, String fault) {
        if (!valid) {
            throw fault(check, fault, check);
        }
    }

    /** The subjects are the text at fault, and then the key whose value it is, if any. */
    private static Failure fault(String check, String fault, String... subjects) {
        return new Failure(new Problem(
                        Kind.CHECK,
                        "The check " + check + " " + fault,
                        "Correct it in [expect] or [capture], or on the Checks tab.")
                .about(List.of(subjects)));
    }
}
