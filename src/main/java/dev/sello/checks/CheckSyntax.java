package dev.sello.checks;

import dev.sello.content.jsonpath.JsonPath;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the checks that are wrong whatever the response. */
public final class CheckSyntax {
    private CheckSyntax() {}

    /** Refuses, before anything is sent, a check that could never be evaluated. */
    public static void validate(Checks checks) {
        require(
                checks.status().matches("(?i)|[1-9][0-9x]{2}"),
                "status",
                "must be a code such as 201, or a class such as \"2xx\".");
        require(checks.maxMillis().matches("[0-9]{0,12}"), "max-ms", "must be a whole number.");
        checks.headers()
                .forEach(row -> require(Request.isToken(row.name()), "headers", "has a name that is not valid."));
        checks.json().forEach(row -> requirePath(row.name()));
        for (Checks.Capture capture : checks.captures()) {
            require(
                    Placeholder.isName(capture.name()) && !capture.expression().isEmpty(),
                    capture.name(),
                    "needs a variable's name and something to capture.");
            if (capture.source().equals("json")) {
                requirePath(capture.expression());
            } else if (capture.source().equals("regex")) {
                require(isRegex(capture.expression()), capture.name(), "has a regex that is not valid.");
            }
        }
    }

    private static boolean isRegex(String regex) {
        try {
            Pattern.compile(regex);
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    private static void requirePath(String path) {
        require(path.strip().startsWith("$"), path, "is not a valid JSONPath.");
        try {
            JsonPath.parse(path);
        } catch (Failure invalid) {
            require(false, path, "cannot be read. " + invalid.problem().message());
        }
    }

    private static void require(boolean valid, String check, String fault) {
        if (!valid) {
            throw new Failure(new Problem(
                            Kind.CHECK,
                            "The check " + check + " " + fault,
                            "Correct it in [expect] or [capture], or on the Checks tab.")
                    .about(check));
        }
    }
}
