package dev.sello.transfer.httpfile;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.SecretNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The headers of one request in an {@code .http} file, read line by line. */
final class HeaderLines {
    private static final Pattern HEADER = Pattern.compile("([^\\s:]+)\\s*:\\s*(.*)");
    private static final Pattern LEADING_VARIABLE = Pattern.compile("\\{\\{\\s*([^{}\\s]+)\\s*}}(.*)");

    private final Map<String, String> variables;
    private final boolean isVsCode;
    private final Consumer<String> note;
    private final List<Field> rows = new ArrayList<>();
    private final List<String> bodyStart = new ArrayList<>();

    HeaderLines(Map<String, String> variables, boolean isVsCode, Consumer<String> note) {
        this.variables = variables;
        this.isVsCode = isVsCode;
        this.note = note;
    }

    List<Field> rows() {
        return rows;
    }

    /** What a variable held beyond the headers, from the empty line on. */
    List<String> bodyStart() {
        return bodyStart;
    }

    void add(String line, Place place) {
        if (!isVsCode && line.matches("#\\S.*|\\s+#.*")) {
            note.accept(
                    "a # line among its headers is a comment; httpyac may send it, or end the headers there, unless it starts with # and a space.");
        }
        for (String piece : filledIn(line.strip()).split("\\r?\\n", -1)) {
            if (piece.isBlank() || !bodyStart.isEmpty()) {
                bodyStart.add(piece);
            } else {
                addHeader(piece.strip(), place);
            }
        }
    }

    /** VS Code fills in variables before it parses, so one may hold whole lines. */
    private String filledIn(String line) {
        Matcher variable = LEADING_VARIABLE.matcher(line);
        String value = variable.matches() ? variables.get(variable.group(1)) : null;
        if (value == null || value.isBlank() || !(variable.group(2).isEmpty() || value.contains("\n"))) {
            return line;
        }
        return value + variable.group(2);
    }

    private void addHeader(String line, Place place) {
        Matcher comment = HttpFileParser.COMMENT.matcher(line);
        Matcher header = HEADER.matcher(comment.matches() ? comment.group(1) : line);
        Matcher variable = LEADING_VARIABLE.matcher(line);
        if (variable.matches() && variable.group(2).isEmpty()) {
            note.accept(
                    "a header line that is one variable, which the file does not define as a header, was left out.");
        } else if (header.matches()) {
            rows.add(new Field(
                    header.group(1),
                    header.group(2),
                    !comment.matches(),
                    SecretNames.isName(header.group(1)) && !header.group(2).contains("{{")));
        } else if (!comment.matches()) {
            throw new Failure(Kind.FILE, place, "This is not a header.", "Put an empty line before the body.");
        }
    }
}
