package dev.sello.runner.data;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.send.context.DataRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows below a CSV file's names. Values stay as typed, and no error quotes one. */
final class CsvRows implements Iterator<DataRow> {
    /** The line with which Excel names the separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(?:\\r\\n?|\\n)");

    private static final String SEPARATORS = ",;\t";

    private final Place place;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final int linesAbove;
    private final List<String> names;
    private int line;
    private List<String> upcoming;

    CsvRows(String text, Place place) {
        this.place = place;
        Matcher declared = DECLARED.matcher(text);
        linesAbove = declared.lookingAt() ? 1 : 0;
        String table = linesAbove == 0 ? text : text.substring(declared.end());
        char separator =
                linesAbove == 0 ? separatorOf(table) : declared.group(1).charAt(0);
        try {
            parser = CSVParser.parse(
                    table, CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
        names = nextFilled().stream().map(String::strip).toList();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty() && !seen.add(names.get(i))) {
                throw fault("Column " + (i + 1) + " has the name of an earlier one.", "Give each column its own name.");
            }
        }
        upcoming = nextFilled();
    }

    /** The one that the line of names has most of, outside quotes. */
    private static char separatorOf(String table) {
        int[] counts = new int[SEPARATORS.length()];
        boolean quoted = false;
        boolean begun = false;
        for (int i = 0; i < table.length(); i++) {
            char c = table.charAt(i);
            if (begun && !quoted && (c == '\n' || c == '\r')) {
                break;
            }
            begun |= !Character.isWhitespace(c);
            quoted ^= c == '"';
            if (!quoted && SEPARATORS.indexOf(c) >= 0) {
                counts[SEPARATORS.indexOf(c)]++;
            }
        }
        return SEPARATORS.charAt(
                IntStream.range(0, counts.length).reduce(0, (best, i) -> counts[i] > counts[best] ? i : best));
    }

    /** Empty at the end. */
    private List<String> nextFilled() {
        try {
            while (true) {
                line = linesAbove + (int) parser.getCurrentLineNumber() + 1;
                if (!records.hasNext()) {
                    return List.of();
                }
                List<String> cells = records.next().toList();
                if (!cells.stream().allMatch(String::isBlank)) {
                    return cells;
                }
            }
        } catch (UncheckedIOException malformed) {
            throw fault(
                    "A quoted value in this row is not closed, or has text after its closing quote.",
                    "Write a quote inside a value twice.");
        }
    }

    @Override
    public boolean hasNext() {
        return !upcoming.isEmpty();
    }

    /** A row may be short, since spreadsheets leave out empty cells at the end. */
    @Override
    public DataRow next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < Math.max(names.size(), upcoming.size()); i++) {
            String cell = i < upcoming.size() ? upcoming.get(i) : "";
            if (i < names.size() && !names.get(i).isEmpty()) {
                values.put(names.get(i), cell.replace("\r\n", "\n"));
            } else if (!cell.isBlank()) {
                throw fault(
                        "This row has a value in column " + (i + 1) + ", which has no name.",
                        "The first line must name every column. Put quotes around a value that holds the separator.");
            }
        }
        upcoming = nextFilled();
        return DataRow.of(values);
    }

    private Failure fault(String message, String hint) {
        return new Failure(Kind.FILE, place.at(line, 0), message, hint);
    }
}
