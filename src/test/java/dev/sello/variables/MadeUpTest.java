package dev.sello.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.files.Resources;
import dev.sello.problem.Failure;
import dev.sello.request.Field;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MadeUpTest {
    private static String expand(String text) {
        return new Expander(Scopes.builtIn()).expand(text, new Context.Plain()).text();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{{$guid}}; [0-9a-f-]{36}",
                "{{ $randomInt 7 8 }}; 7",
                "{{$randomInt }}; \\d{1,3}",
                "{{$random.integer(-3, -2)}}; -3",
                "{{$random.float(1, 2)}}; 1\\.\\d+",
                "{{$random.hexadecimal(5)}}; [0-9a-f]{5}",
                "{{$random.email}}; [\\w.]+@example\\.\\w+",
                "{{$randomHexColor}}; #[0-9a-f]{6}",
                "{{$timestamp -1 d}}; \\d{10}",
                "{{$randomBankAccountIban}}; DE\\d{20}",
                "{{$datetime iso8601}}; [\\d-]{10}T[\\d:.]{12}Z"
            })
    void makesAValueOfTheRightShape(String text, String shape) {
        assertThat(expand(text)).matches(shape);
    }

    @Test
    void everyListedNameGivesAFinishedValue() {
        assertThat(Resources.text("made-up.txt").lines().filter(line -> !line.startsWith(";")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(expand("{{$random" + line.substring(0, line.indexOf(' ')) + "}}"))
                        .isNotBlank()
                        .doesNotContain("<", "|", "\\"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "iso8601 -1 d; false; 2024-02-29T05:06:07.000Z",
                "iso8601; true; 2024-03-01T05:06:07+00:00",
                "rfc1123 2 h; false; Fri, 01 Mar 2024 07:06:07 GMT",
                "\"D/M/YY [at] h A\" 1 M; false; 1/4/24 at 5 AM",
                "\"yyyy-MM-dd\"; false; 2024-03-01"
            })
    void writesDates(String arguments, boolean local, String expected) {
        assertThat(Moments.text(ZonedDateTime.parse("2024-03-01T05:06:07Z"), arguments, local))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$randomInt 9 1",
                "$randomInt 1",
                "$datetime",
                "$datetime iso8601 1 eon",
                "$timestamp 99999999999 y",
                "$random.alphabetic(-1)",
                "$random.alphabetic(99999)",
                "$random.float(a, b)"
            })
    void badArgumentsAreNamed(String name) {
        assertThatThrownBy(() -> expand("{{" + name + "}}"))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(name);
        assertThat(Scopes.builtIn().find(name)).isEmpty();
    }

    @Test
    void otherTextStaysAsWritten() {
        assertThat(expand("{{$foo bar}} {{$random.foo(1)}} {{!$randomInt 1 9}}"))
                .isEqualTo("{{$foo bar}} {{$random.foo(1)}} {{$randomInt 1 9}}");
    }

    @Test
    void aRowOfTheSameNameWins() {
        Scope scope = Scopes.rows(List.of(Field.of("$guid", "mine"))).over(Scopes.builtIn());
        assertThat(new Expander(scope).expand("{{$guid}}", new Context.Plain()).text())
                .isEqualTo("mine");
    }
}
