package dev.sello.runner.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.send.context.DataRow;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** A CSV or JSON file whose rows have all been checked. They are made again when walked, so only the text is held. */
public record DataFile(int size, Iterable<DataRow> rows, Optional<Problem> warning) {
    /** What a run without a file has: one row with no value. */
    public static final DataFile NONE = new DataFile(1, List.of(DataRow.NONE), Optional.empty());

    private static final int MAX_MEBIBYTES = 64;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\[\\s*+[{\\]]|\\{\\s*+\")");

    public static DataFile read(Path file) {
        Place place = Place.of(file);
        TextFile content = TextFile.read(file, MAX_MEBIBYTES);
        String text = content.text();
        if (text.indexOf('\0') >= 0) {
            throw new Failure(Kind.FILE, place, "The data file is not text.", "Save it as CSV in UTF-8.");
        }
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                || JSON_START.matcher(text).lookingAt();
        Iterable<DataRow> rows = json ? jsonRows(text, place) : () -> new CsvRows(text, place);
        int size = (int) StreamSupport.stream(rows.spliterator(), false).count();
        if (size == 0) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "The data file has no rows.",
                    json
                            ? "Put an object in the list for each run."
                            : "Write the names on the first line, and values below them.");
        }
        return new DataFile(size, rows, content.encodingWarning(place));
    }

    private static Iterable<DataRow> jsonRows(String text, Place place) {
        String hint = "Write a list of objects, such as [{\"ID\": \"0042\"}].";
        JsonValue root = JsonValue.parse(text.getBytes(UTF_8)).orElseThrow(() -> {
            Json.parse(text, place); // this parser says where the fault is
            return new Failure(Kind.FILE, place, "The data file is not one JSON value.", hint);
        });
        if (root.type() != JsonValue.Type.ARRAY) {
            throw new Failure(Kind.FILE, place, "The data file is not a list.", hint);
        }
        List<JsonValue> items = root.items();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).type() != JsonValue.Type.OBJECT) {
                throw new Failure(Kind.FILE, place, "Item " + (i + 1) + " of the list is not an object.", hint);
            }
        }
        return () -> items.stream().map(item -> jsonRow(item.json(), place)).iterator();
    }

    /** From the text, since an item would keep its members once asked for them. */
    private static DataRow jsonRow(String json, Place place) {
        Map<String, String> texts = new LinkedHashMap<>();
        JsonValue.parse(json.getBytes(UTF_8))
                .orElseThrow()
                .members()
                .forEach((name, value) -> texts.put(name, value.text()));
        return new DataRow(texts, Json.parse(json, place));
    }

    @Override
    public String toString() {
        return "DataFile[" + size + " rows]";
    }
}
