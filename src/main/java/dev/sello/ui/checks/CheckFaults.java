package dev.sello.ui.checks;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckSyntax;
import dev.sello.checks.CheckTest;
import dev.sello.checks.SchemaFiles;
import dev.sello.checks.Takes;
import dev.sello.problem.Failure;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import java.util.List;
import java.util.Optional;

/** What a send would refuse, for a field to show at once. A text with a variable is judged only at the send. */
public final class CheckFaults {
    private CheckFaults() {}

    public static Optional<String> of(Checks checks) {
        try {
            CheckSyntax.validateWritten(checks, new SchemaFiles(null));
            return Optional.empty();
        } catch (Failure refused) {
            return Optional.of(refused.problem().message());
        }
    }

    static Optional<String> inSubject(CheckRow row) {
        return of(row.subject(), row.expression(), CheckTest.EXISTS, "true");
    }

    /** A schema's file is not read here, on each key, but at the send. */
    public static Optional<String> inValue(CheckRow row) {
        return row.test().takes() == Takes.FILE && !row.typed().isBlank()
                ? Optional.empty()
                : of(row.subject(), row.expression(), row.test(), row.json());
    }

    private static Optional<String> of(CheckSubject subject, String expression, CheckTest test, String json) {
        return of(Checks.NONE.withThat(List.of(
                json.isEmpty()
                        ? new Check(subject.key(), expression, List.of())
                        : Check.of(subject.key(), expression, test.key(), json))));
    }
}
