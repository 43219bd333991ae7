package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.content.Job;
import dev.sello.content.Span;
import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PagerTest {
    @Provide
    Arbitrary<String> texts() {
        return Combinators.combine(
                        Arbitraries.of("a", "é世🔐", "\n", "\r\n", "x\t", "{\"k\":\"v\"},\n"),
                        Arbitraries.of(1, 3, 50, 9000))
                .as(String::repeat)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "6", tries = 40)
    void pagesTileTheTextForwardsAndBackwards(
            @ForAll("texts") String text, @ForAll @IntRange(min = 20, max = 200) int columns) {
        byte[] bytes = text.getBytes(UTF_8);
        Pager pager = new Pager(Bytes.of(bytes), Syntax.JSON);
        List<Row> rows = pager.page(0, 0, Integer.MAX_VALUE, columns).rows();
        assertThat(rows.stream().map(Row::text).collect(joining())).isEqualTo(text.replaceAll("\r?\n", ""));
        assertThat(rows.get(rows.size() - 1).line()).isEqualTo(text.lines().count());
        for (int i = 0; i + 3 < rows.size(); i += 1 + rows.size() / 20) {
            assertThat(pager.page(rows.get(i + 3).start(), -3, 2, columns).rows())
                    .isEqualTo(rows.subList(i, i + 2));
        }
        assertThat(pager.page(Long.MAX_VALUE, 0, 1, columns).rows()).containsExactly(rows.get(rows.size() - 1));
    }

    @Example
    void coloursAreRightInTheMiddleOfOneHugeLine() {
        String text = "[\"" + "1,".repeat(100_000) + "\",7]";
        Pager pager = new Pager(Bytes.of(text.getBytes(UTF_8)), Syntax.JSON);
        assertThat(pager.page(150_000, 0, 1, 80).rows().get(0).spans())
                .map(Span::style)
                .containsExactly(Span.Style.STRING);
    }

    @Example
    void searchFindsMatchesAcrossBlocksInEitherCase() {
        String text = "x".repeat(131_070) + "ÉCHO" + "y".repeat(200_000) + "écho";
        Bytes bytes = Bytes.of(text.getBytes(UTF_8));
        TextSearch search = new TextSearch(bytes, "Écho", false);
        assertThat(search.count(new Job())).isEqualTo(2);
        assertThat(List.of(
                        search.next(0, new Job()),
                        search.next(131_071, new Job()),
                        search.previous(331_075, new Job()),
                        search.previous(131_070, new Job())))
                .containsExactly(131_070L, 331_075L, 131_070L, -1L);
        assertThat(new TextSearch(bytes, "écho", true).count(new Job())).isEqualTo(1);
        Job cancelled = new Job();
        cancelled.cancel();
        assertThatThrownBy(() -> search.count(cancelled)).isInstanceOf(CancellationException.class);
    }
}
