package dev.sello.content.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Units;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** A list of objects as rows and columns. The note says what was left out, or is empty. */
public record JsonTable(List<String> columns, List<List<Cell>> rows, String note) {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_COLUMNS = 60;
    private static final Cell ABSENT = new Cell("", JsonValue.Type.NULL);
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*+[-=+@－＝＋＠]");

    /** A number keeps its token, and a nested value is JSON on one line. */
    public record Cell(String text, JsonValue.Type type) {}

    /** The objects of a list, of an object's only list, or of NDJSON. Empty for anything else, and above 16 MiB. */
    public static List<JsonValue> objectsIn(Bytes json) {
        if (json.size() > MOST_BYTES) {
            return List.of();
        }
        byte[] bytes = json.slice(0, (int) json.size());
        try {
            List<JsonValue> items =
                    JsonValue.parse(bytes).map(JsonTable::onlyList).orElseGet(() -> lines(bytes));
            return items.stream().allMatch(item -> item.type() == JsonValue.Type.OBJECT)
                            && items.stream().anyMatch(item -> !item.members().isEmpty())
                    ? items
                    : List.of();
        } catch (Failure tooDeep) {
            return List.of();
        }
    }

    private static List<JsonValue> onlyList(JsonValue root) {
        List<JsonValue> lists = root.members().values().stream()
                .filter(member -> member.type() == JsonValue.Type.ARRAY)
                .toList();
        return lists.size() == 1 ? lists.get(0).items() : root.items();
    }

    private static List<JsonValue> lines(byte[] bytes) {
        List<String> lines =
                new String(bytes, UTF_8).lines().filter(line -> !line.isBlank()).toList();
        List<JsonValue> values = lines.stream()
                .map(line -> JsonValue.parse(line.getBytes(UTF_8)))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        return values.size() == lines.size() ? values : List.of();
    }

    public static JsonTable of(List<JsonValue> objects) {
        List<JsonValue> kept = objects.subList(0, Math.min(objects.size(), MOST_ROWS));
        List<String> names = kept.stream()
                .flatMap(object -> object.members().keySet().stream())
                .distinct()
                .toList();
        List<String> columns = names.stream().limit(MOST_COLUMNS).toList();
        List<List<Cell>> rows = kept.stream()
                .map(object -> columns.stream()
                        .map(name -> cell(object.members().get(name)))
                        .toList())
                .toList();
        String note = leftOut(kept.size(), objects.size(), "row") + leftOut(columns.size(), names.size(), "column");
        return new JsonTable(columns, rows, note.strip());
    }

    private static String leftOut(int kept, int all, String noun) {
        return kept == all
                ? ""
                : String.format(
                        Locale.ROOT, "Only the first %,d of %s are shown and saved. ", kept, Units.count(all, noun));
    }

    private static Cell cell(@Nullable JsonValue value) {
        if (value == null) {
            return ABSENT;
        }
        boolean nested = value.type() == JsonValue.Type.OBJECT || value.type() == JsonValue.Type.ARRAY;
        // JSON has no line break inside a string, so only layout is lost.
        return new Cell(
                nested ? value.json().lines().map(String::strip).collect(Collectors.joining()) : value.text(),
                value.type());
    }

    /** Numbers by their exact value, then text. Null and absent values come last in both directions. */
    public JsonTable sortedBy(int column, boolean descending) {
        record Keyed(List<Cell> row, Cell cell, @Nullable BigDecimal number) {}
        Comparator<Keyed> order = Comparator.comparing(
                        Keyed::number, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
                .thenComparing(keyed -> keyed.cell().text(), String.CASE_INSENSITIVE_ORDER);
        Comparator<Keyed> nullLast = Comparator.comparing(keyed -> keyed.cell().type() == JsonValue.Type.NULL);
        return new JsonTable(
                columns,
                rows.stream()
                        .map(row -> new Keyed(row, row.get(column), number(row.get(column))))
                        .sorted(nullLast.thenComparing(descending ? order.reversed() : order))
                        .map(Keyed::row)
                        .toList(),
                note);
    }

    /** A number too long to compare quickly sorts as text. */
    private static @Nullable BigDecimal number(Cell cell) {
        try {
            return cell.type() == JsonValue.Type.NUMBER && cell.text().length() <= 1000
                    ? new BigDecimal(cell.text())
                    : null;
        } catch (NumberFormatException hugeExponent) {
            return null;
        }
    }

    /** Begins with a byte-order mark, without which Excel does not read UTF-8. */
    public void writeCsv(OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        writer.write('\ufeff');
        CSVPrinter printer = new CSVPrinter(
                writer, CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get());
        printer.printRecord(columns.stream().map(JsonTable::inert).toList());
        for (List<Cell> row : rows) {
            printer.printRecord(row.stream()
                    .map(cell -> switch (cell.type()) {
                        case NULL -> "";
                        case NUMBER -> cell.text();
                        default -> inert(cell.text());
                    })
                    .toList());
        }
        printer.flush();
    }

    private static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
