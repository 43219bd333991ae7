package dev.sello.content.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.format.HtmlFormatter;
import dev.sello.content.render.Rendition;
import dev.sello.platform.bytes.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewsTest {
    @TempDir
    Path folder;

    private static Bytes bytes(String text) {
        return Bytes.of(text.getBytes(UTF_8));
    }

    private static JsonTable table(String json) {
        return JsonTable.of(JsonTable.objectsIn(bytes(json)));
    }

    private static List<String> firstColumn(JsonTable table) {
        return table.rows().stream().map(row -> row.get(0).text()).toList();
    }

    private String rendered(String type, String body, String filter) throws IOException {
        try (Rendition rendition = new Rendition(folder, new Job())) {
            Rendition.Text text = rendition.render(
                    bytes(body), Media.detect(type, body.getBytes(UTF_8)), new Rendition.Wish(2, filter), early -> {});
            return new String(text.bytes().stream().readAllBytes(), UTF_8) + text.note();
        }
    }

    private static List<String> decoded(String value) {
        return Decoded.at(bytes("{\"é\": \"" + value + "\"}"), 8 + value.length() - 1, ZoneOffset.ofHours(2)).stream()
                .flatMap(found -> found.parts().stream())
                .map(Decoded.Part::text)
                .toList();
    }

    @Test
    void onlyAListOfObjectsIsATable() {
        for (String json :
                List.of("[{\"a\":1},{\"b\":2}]", "{\"n\":2,\"l\":[{\"a\":1},{\"b\":2}]}", "{\"a\":1}\r\n{\"b\":2}\n")) {
            assertThat(table(json).columns()).containsExactly("a", "b");
        }
        for (String json : List.of(
                "", "[]", "[{}]", "[{\"a\":1},2]", "{\"a\":1}", "{\"a\":[{\"a\":1}],\"b\":[]}", "{\"a\":1}\n{")) {
            assertThat(JsonTable.objectsIn(bytes(json))).as(json).isEmpty();
        }
    }

    @Test
    void numbersSortExactlyAndNullStaysLast() {
        JsonTable table =
                table("[{\"n\":null},{\"n\":9007199254740993},{\"n\":1e1},{\"n\":9007199254740992},{\"n\":2.50}]");
        assertThat(firstColumn(table.sortedBy(0, false)))
                .containsExactly("2.50", "1e1", "9007199254740992", "9007199254740993", "null");
        assertThat(firstColumn(table.sortedBy(0, true)))
                .containsExactly("9007199254740993", "9007199254740992", "1e1", "2.50", "null");
    }

    @Test
    void aTableSaysWhatItLeavesOut() {
        JsonTable table = table(
                IntStream.range(0, 61).mapToObj(i -> "{\"c" + i + "\":1}").collect(Collectors.joining(",", "[", "]")));
        assertThat(table.columns()).hasSize(60);
        assertThat(table.note()).isEqualTo("Only the first 60 of 61 columns are shown and saved.");
    }

    @Test
    void textStaysTextInCsv() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table("[{\"=a\":\" =1+1\",\"b\":-2.50},{\"=a\":\"@x,\\\"y\",\"b\":[1,\n  2]},{\"b\":null}]")
                .writeCsv(out);
        assertThat(out.toString(UTF_8))
                .isEqualTo("\ufeff\"'=a\",\"b\"\r\n\"' =1+1\",\"-2.50\"\r\n\"'@x,\"\"y\",\"[1,2]\"\r\n\"\",\"\"\r\n");
    }

    @Test
    void everyLineOfNdjsonIsFormatted() throws IOException {
        assertThat(rendered("application/x-ndjson", "{\"a\":1}\r\n2\n\"x\"\n[3]\n", ""))
                .isEqualTo("{\n  \"a\": 1\n}\n2\n\"x\"\n[\n  3\n]");
    }

    @Test
    void htmlIsIndentedUpToItsLimit() throws IOException {
        assertThat(rendered("text/html", "<html><body><div><p>é</p><pre>a\n   b</pre></div>", ""))
                .contains("\n      <p>é</p>\n", "<pre>a\n   b</pre>");
        assertThat(rendered("text/html", "<tr><td>a</td></tr>", "")).isEqualTo("<tr>\n  <td>a</td>\n</tr>");
        assertThat(rendered("text/html", "1 & 2", "")).isEqualTo("1 & 2");
        assertThat(rendered("text/html", "<p>" + "a".repeat(HtmlFormatter.MOST_BYTES), "")
                        .endsWith("aa" + HtmlFormatter.TOO_LARGE))
                .isTrue();
    }

    @Test
    void aPreviewHasOnlyWhatAPageSays() throws IOException {
        PageText page = PageText.read(bytes(
                "<title>t</title><h1>Oops</h1><script>x()</script><p>a <b>b</b>\n c<br>d<ol><li>one<li><p>two</ol><pre> x\n  y</pre><table><tr><th>k<td>v</table>")
                .stream());
        assertThat(page.blocks())
                .extracting(block -> block.role() + " " + block.text())
                .containsExactly(
                        "TITLE Oops", "PARAGRAPH a b c\nd", "ITEM 1. one", "ITEM 2. two", "CODE  x\n  y", "ROW k · v");
        assertThat(page.cut()).isFalse();
        assertThat(PageText.read(bytes("<p>a".repeat(301)).stream()).cut()).isTrue();
    }

    @Test
    void xmlIsFilteredWithXPath() throws IOException {
        String xml = "<r><i id=\"1\"><n>a</n></i><i id=\"2\"><n>b</n></i></r>";
        assertThat(rendered("text/xml", xml, "//i[@id=2]")).isEqualTo("<i id=\"2\">\n  <n>b</n>\n</i>");
        assertThat(rendered("text/xml", xml, "//n")).isEqualTo("<n>a</n>\n<n>b</n>");
        assertThat(rendered("text/xml", xml, "//@id")).isEqualTo("1\n2");
        assertThat(rendered("text/xml", xml, "count(//i)")).isEqualTo("2");
        assertThat(rendered("text/xml", xml, "//x")).isEqualTo("Nothing matches the filter.");
    }

    @Test
    void theWordAtAPositionIsDecoded() {
        String claims = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"exp\":1700000000}".getBytes(UTF_8));
        assertThat(decoded("Bearer eyJhbGciOiJub25lIn0." + claims + ".c2ln"))
                .containsExactly(
                        "{\n  \"alg\": \"none\"\n}", "{\n  \"exp\": 1700000000\n}", "Wed 15 Nov 2023, 00:13:20 +02:00");
        assertThat(decoded("1700000000123")).contains("2023-11-14T22:13:20.123Z");
        assertThat(decoded("aGVsbG8gd29ybGQ=")).containsExactly("hello world");
        assertThat(decoded("username")).isEmpty();
        assertThat(decoded("www.example.com")).isEmpty();
    }
}
