package dev.sello.ui.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.checks.CheckTest;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckRowsTest {
    private static final Checks CHECKS = Checks.NONE
            .withJson(List.of(Field.of("$.a", "\"7\""), Field.of("$.b", "{{N}}")))
            .withHeaders(List.of(Field.of("X", "\"7\"").withSecret(true)))
            .withThat(List.of(
                    new Check("json", "$.n", List.of(new Check.Test("greater", "1.50"), new Check.Test("less", "9"))),
                    Check.of("json", "$.n", "equals", "2"),
                    new Check("xpath", "//a", List.of())));

    @Test
    void untouchedRowsGiveTheSameChecks() {
        assertThat(CheckRows.of(CHECKS)).hasSize(7);
        assertThat(CheckRows.into(Checks.NONE, CheckRows.of(CHECKS))).isEqualTo(CHECKS);
    }

    @Test
    void aRowLeavesItsOldKeyOnlyWhenItNoLongerFits() {
        List<CheckRow> rows = CheckRows.of(CHECKS);
        rows.set(0, rows.get(0).withTest(CheckTest.NOT_EQUALS));
        rows.set(1, rows.get(1).withTyped("word"));
        Checks edited = CheckRows.into(CHECKS, rows);
        assertThat(edited.json()).containsExactly(Field.of("$.b", "\"word\""));
        assertThat(edited.that())
                .startsWith(Check.of("json", "$.a", "not-equals", "\"7\""))
                .containsAll(CHECKS.that());
    }

    @Test
    void twoRowsWithOneTestAreBothKept() {
        List<CheckRow> rows = CheckRows.of(CHECKS);
        rows.set(1, rows.get(1).withExpression("$.a"));
        rows.set(4, rows.get(4).withTest(CheckTest.GREATER));
        assertThat(CheckRows.of(CheckRows.into(CHECKS, rows))).hasSize(7);
    }
}
