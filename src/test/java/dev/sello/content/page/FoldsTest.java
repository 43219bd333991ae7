package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.content.Job;
import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldsTest {
    private static final String JSON =
            "{\n  \"a\": [\n    1,\n    {\n      \"s\": \"],\\\"{\"\n    }\n  ],\n  \"b\": {}\n}";

    private Bytes text = Bytes.of(new byte[0]);
    private Pager pager = new Pager(text, Syntax.PLAIN);

    private Folds open(String source, Syntax syntax) {
        text = Bytes.of(source.getBytes(UTF_8));
        pager = new Pager(text, syntax);
        return Folds.of(text, syntax, new Job());
    }

    private List<String> shown(long anchor, int move, int count, Folds folds) {
        return pager.page(anchor, move, count, 200, folds).rows().stream()
                .map(row -> row.line() + "|" + row.text().strip())
                .toList();
    }

    @Test
    void levelsCountChildrenAndKeepLineNumbers() {
        for (String source : List.of(JSON, JSON.replace("\n", "\r\n"))) {
            Folds folds = open(source, Syntax.JSON);
            assertThat(shown(0, 0, 20, folds.toLevel(1)))
                    .containsExactly("1|{", "2|\"a\": [ 2 items ],", "8|\"b\": {}", "9|}");
            assertThat(shown(0, 0, 20, folds.toLevel(2))).contains("4|{ 1 key }");
            assertThat(shown(0, 0, 20, folds.toggled(1))).containsExactly("1|{ 2 keys }");
            assertThat(shown(0, 0, 20, folds.toLevel(1).showing(source.indexOf("\"s\""))))
                    .hasSize(9);
        }
    }

    @Test
    void xmlIgnoresCommentsDataAndTheIndentOfText() {
        Folds folds = open(
                "<?xml version='1.0'?>\n<r>\n  <é k='>'>\n    <!-- <x> -->\n    <b/>\n    <c>one\ntwo<![CDATA[</c>]]></c>\n  </é>\n</r>",
                Syntax.XML);
        assertThat(pager.page(0, 0, 20, 200).rows())
                .filteredOn(Row::opensNode)
                .extracting(Row::line)
                .containsExactly(2L, 3L);
        assertThat(shown(0, 0, 20, folds.toLevel(1))).endsWith("2|<r>", "3|<é k='>'> 2 elements </é>", "9|</r>");
    }

    @Test
    void aSharedClosingLineStaysAndAnUnfinishedNodeFoldsToTheEnd() {
        Folds folds = open("[{\n\"a\": 1\n}, {\n\"b\": 1,\n\"c\": 2", Syntax.JSON);
        assertThat(shown(0, 0, 20, folds.toLevel(1))).containsExactly("1|[{ 1 key", "3|}, { 2 keys");
    }

    @Test
    void foldsAcrossBlocksAreCountedAndScrolledBothWays() {
        int count = 9000;
        String item = "    {\n      \"n\": 1,\n      \"m\": 22\n    }";
        Folds folds = open(
                "{\n  \"a\": [\n" + String.join(",\n", Collections.nCopies(count, item)) + "\n  ]\n}", Syntax.JSON);
        assertThat(shown(text.size() / 2, 0, 9, folds.toLevel(1)))
                .containsExactly("1|{", "2|\"a\": [ 9,000 items ]", "36004|}");
        List<String> all = shown(0, 0, 2 * count, folds.toLevel(2));
        assertThat(all)
                .hasSize(count + 4)
                .filteredOn(row -> row.contains("{ 2 keys }"))
                .hasSize(count);
        assertThat(shown(Long.MAX_VALUE, -5000, 3, folds.toLevel(2)))
                .isEqualTo(all.subList(count - 4997, count - 4994));
    }

    @Test
    void aCaretAtTheEndOfALineHasThatLinesPath() {
        open(JSON, Syntax.JSON);
        assertThat(ValuePath.at(text, Syntax.JSON, JSON.indexOf("1,") + 2, new Job()))
                .contains("$.a[0]");
        assertThat(ValuePath.at(text, Syntax.JSON, JSON.indexOf("[") + 1, new Job()))
                .contains("$.a");
        open("<r>\n  <a>1</a>\n  <b>2</b>\n</r>", Syntax.XML);
        assertThat(ValuePath.at(text, Syntax.XML, 14, new Job())).contains("/r/a");
    }
}
