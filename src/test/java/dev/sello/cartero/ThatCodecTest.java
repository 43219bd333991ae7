package dev.sello.cartero;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ThatCodecTest {
    private static final String HEAD = "version = 1\nurl = 'http://localhost'\nmethod = 'GET'\n\n[expect]\n";
    private static final String INLINE = HEAD + """
status = [200,201]
that = [
  # the list
  { json='$.items', min-count = 0x1, type = "array" }, # never empty
  { header = "Location", matches = '^/\\d+$' },
]
""";
    private static final String TABLES =
            HEAD + "[[expect.that]]\njson = '$.a'\nequals = 1\n\n[[expect.that]]\njson = '$.b'\nexists = true\n";

    private static RequestDocument parse(String text) {
        return RequestDocument.parse(TextFile.of(text), new Place("r", 0, 0));
    }

    private static String edit(String text, UnaryOperator<Checks> change) {
        RequestDocument document = parse(text);
        return document.with(document.request()
                        .withChecks(change.apply(document.request().checks())))
                .source()
                .text();
    }

    @Test
    void anEditChangesOnlyItsOwnValue() {
        assertThat(parse(INLINE).request().checks().statuses()).containsExactly("200", "201");
        assertThat(edit(
                        INLINE,
                        checks -> checks.withThat(List.of(
                                checks.that()
                                        .get(0)
                                        .mapValues(test -> test.value().replace("array", "object")),
                                checks.that().get(1)))))
                .isEqualTo(INLINE.replace("array", "object"));
    }

    @Test
    void newChecksArePlainToml() {
        Check check = Check.of("json", "$.a", "one-of", "[1,\"b\"]");
        assertThat(edit(HEAD, checks -> checks.withBasics("200, 3xx", "", "").withThat(List.of(check))))
                .isEqualTo(HEAD + "status = [200, \"3xx\"]\nthat = [{ json = \"$.a\", one-of = [1, \"b\"] }]\n");
        assertThat(edit(HEAD, checks -> checks.withThat(List.of(check, check, check))))
                .contains("  { json = \"$.a\", one-of = [1, \"b\"] },\n".repeat(3));
    }

    @Test
    void anyEditReadsBackTheSame() {
        Random random = new Random(14);
        List<String> values = List.of(
                "1",
                "1.50",
                "1e400",
                "null",
                "\"a'\\n\\\"\"",
                "[1, ",
                "",
                "{\"a\":[null,{}]}",
                "[1, 2]",
                "\"{{A}}\"",
                "-0");
        for (int round = 0; round < 90; round++) {
            String text = List.of(HEAD, INLINE, TABLES).get(round % 3);
            List<Check> that = new ArrayList<>(parse(text).request().checks().that());
            for (int i = random.nextInt(3); i > 0; i--) {
                that.add(Check.of(
                        CheckSubject.keys().get(random.nextInt(5)),
                        values.get(random.nextInt(values.size())),
                        CheckTest.keys().get(random.nextInt(3)),
                        values.get(random.nextInt(values.size()))));
            }
            Collections.shuffle(that, random);
            Checks wanted = Checks.NONE
                    .withBasics(List.of("200,", "2xx, 404", "200,201", "").get(round % 4), "", "")
                    .withThat(that.subList(Math.min(that.size(), random.nextInt(2)), that.size()));
            String written = edit(text, checks -> wanted);
            assertThat(parse(written).request().checks()).as(written).isEqualTo(wanted);
        }
    }
}
