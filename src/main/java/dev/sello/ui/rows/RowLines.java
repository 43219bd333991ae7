package dev.sello.ui.rows;

import dev.sello.request.Field;
import dev.sello.ui.fields.SingleLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows as {@code Name: value} lines, with {@code #} before one that is off and a mask for a secret value. */
final class RowLines {
    private static final Pattern PASTED = Pattern.compile("(?:# *)?:?[^\\s:]+:(?!//).*");

    private RowLines() {}

    static String write(List<Field> rows) {
        return rows.stream().map(row -> line(row) + "\n").collect(Collectors.joining());
    }

    private static String line(Field row) {
        return (row.active() ? "" : "# ") + SingleLine.display(row.name()) + ": " + shown(row);
    }

    private static String shown(Field row) {
        return row.secret() ? Field.MASK : SingleLine.display(row.value());
    }

    /** The rows in pasted text, or none if it is more likely to be a name. */
    static List<Field> pasted(String text) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        boolean rows = (lines.size() > 1 || text.contains(": "))
                && lines.stream().anyMatch(line -> PASTED.matcher(line).matches());
        return rows ? read(text, List.of()) : List.of();
    }

    /** What a line cannot show, such as a secret or a part's type, comes from the row that it was written from. */
    static List<Field> read(String text, List<Field> written) {
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        List<Field> typed = lines.stream().map(line -> parse(line, written)).toList();
        List<Field> unused = new ArrayList<>(written);
        Map<Integer, Field> origins = new HashMap<>();
        List<BiPredicate<Integer, Field>> likenesses = List.of(
                (i, row) -> line(row).equals(lines.get(i)),
                (i, row) -> row.name().equals(typed.get(i).name()) && keepsValue(typed.get(i), row),
                (i, row) -> row.name().equals(typed.get(i).name()),
                (i, row) -> keepsValue(typed.get(i), row));
        for (BiPredicate<Integer, Field> alike : likenesses) {
            for (int i = 0; i < lines.size(); i++) {
                for (int j = 0; j < unused.size() && !origins.containsKey(i); j++) {
                    if (alike.test(i, unused.get(j))) {
                        origins.put(i, unused.remove(j));
                    }
                }
            }
        }
        return IntStream.range(0, lines.size())
                .mapToObj(i -> merge(lines.get(i), typed.get(i), origins.get(i)))
                .toList();
    }

    private static Field merge(String line, Field typed, @Nullable Field origin) {
        if (origin == null) {
            return typed.value().equals(Field.MASK) ? typed.withValue("").withSecret(true) : typed;
        }
        return line(origin).equals(line)
                ? origin
                : origin.withName(typed.name())
                        .withActive(typed.active())
                        .withValue(keepsValue(typed, origin) ? origin.value() : typed.value());
    }

    private static boolean keepsValue(Field typed, Field row) {
        return row.secret()
                ? typed.value().matches("•+")
                : SingleLine.valueOf(shown(row)).strip().equals(typed.value());
    }

    private static Field parse(String line, List<Field> written) {
        boolean off = line.stripLeading().startsWith("#");
        String rest = (off ? line.stripLeading().substring(1) : line).strip();
        // A name that was there may hold a colon of its own.
        int colon = written.stream()
                .map(Field::name)
                .filter(name -> rest.startsWith(name + ": ") || rest.equals(name + ":"))
                .mapToInt(String::length)
                .max()
                .orElse(rest.indexOf(':', rest.startsWith(": ") ? 0 : 1));
        String name = colon < 0 ? rest : rest.substring(0, colon);
        String value = colon < 0 ? "" : rest.substring(colon + 1);
        return new Field(SingleLine.valueOf(name.strip()), SingleLine.valueOf(value.strip()), !off, false);
    }
}
