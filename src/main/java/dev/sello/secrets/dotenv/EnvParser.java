package dev.sello.secrets.dotenv;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits {@code .env} text into lines and reads their values. A warning never quotes the line. */
final class EnvParser {
    static final String KEY = "[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*+";

    private static final Pattern HEAD = Pattern.compile("\\h*+(?:export\\h++)?(" + KEY + ")\\h*+=");
    private static final Pattern BLANK_OR_COMMENT = Pattern.compile("\\h*+(?:#.*)?", Pattern.DOTALL);

    private final String text;
    private final List<EnvLine> lines = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    private record Parsed(EnvValue value, int end) {}

    private EnvParser(String text) {
        this.text = text;
    }

    static EnvDocument parse(TextFile source, Place place) {
        EnvParser parser = new EnvParser(source.text());
        source.encodingWarning(place).ifPresent(parser.warnings::add);
        int number = 1;
        int position = 0;
        while (position < source.text().length()) {
            EnvLine line = parser.line(position, place.at(number, 0));
            parser.lines.add(line);
            position += line.raw().length();
            number += (int) line.raw().lines().count();
        }
        return new EnvDocument(source, place, List.copyOf(parser.lines), List.copyOf(parser.warnings));
    }

    /** Reads a right-hand side on its own. Empty if it is not exactly one value. */
    static Optional<EnvValue> value(String rightSide) {
        EnvParser parser = new EnvParser(rightSide);
        return Optional.ofNullable(parser.valueAt(0))
                .filter(parsed -> parser.nextLine(parsed.end()) == rightSide.length())
                .map(Parsed::value);
    }

    private EnvLine line(int start, Place place) {
        int end = endOfLine(start);
        Matcher head = HEAD.matcher(text).region(start, end);
        if (head.lookingAt()) {
            Parsed parsed = valueAt(head.end());
            if (parsed != null) {
                return new EnvLine.Entry(
                        head.group(1),
                        place.line(),
                        head.group(),
                        text.substring(head.end(), parsed.end()),
                        text.substring(parsed.end(), nextLine(parsed.end())),
                        parsed.value());
            }
            warnings.add(new Problem(
                            Kind.FILE,
                            place,
                            "Skipped: the value's quote is not closed, or text follows it.",
                            "Close the quote, or use the other kind around the whole value.")
                    .because(Problem.Reason.SKIPPED_LINE));
        } else if (!isBlankOrComment(start, end)) {
            warnings.add(new Problem(
                            Kind.FILE, place, "Skipped: this line is not KEY=value.", "Correct it, or start it with #.")
                    .because(Problem.Reason.SKIPPED_LINE));
        }
        return new EnvLine.Other(text.substring(start, nextLine(end)));
    }

    private @Nullable Parsed valueAt(int origin) {
        int start = origin;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        boolean quoted = start < text.length() && "\"'`".indexOf(text.charAt(start)) >= 0;
        return quoted ? quoted(origin, start) : bare(origin, start);
    }

    private @Nullable Parsed quoted(int origin, int start) {
        char quote = text.charAt(start);
        StringBuilder value = new StringBuilder();
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != quote) {
            char c = text.charAt(i);
            int escape =
                    quote == '"' && c == '\\' && i + 1 < text.length() ? "nrt\\\"".indexOf(text.charAt(i + 1)) : -1;
            if (escape >= 0) {
                value.append("\n\r\t\\\"".charAt(escape));
                i += 2;
            } else if (c == '\r' || c == '\n') {
                value.append('\n');
                i = nextLine(i);
            } else {
                value.append(c);
                i++;
            }
        }
        if (i == text.length() || !isBlankOrComment(i + 1, endOfLine(i))) {
            return null;
        }
        return new Parsed(new EnvValue(value.toString(), quote != '"', start - origin, i + 1 - origin), endOfLine(i));
    }

    private Parsed bare(int origin, int start) {
        StringBuilder value = new StringBuilder();
        int from = start;
        while (true) {
            int end = endOfLine(from);
            int stop = from;
            while (stop < end && !(text.charAt(stop) == '#' && stop > origin && isSpace(text.charAt(stop - 1)))) {
                stop++;
            }
            if (stop == end && stop > from && text.charAt(stop - 1) == '\\' && continues(nextLine(end))) {
                value.append(text, from, stop - 1);
                from = nextLine(end);
                continue;
            }
            while (stop > from && isSpace(text.charAt(stop - 1))) {
                stop--;
            }
            // An empty value sits before the space, so that a comment stays a comment when it is filled in.
            boolean empty = stop == start;
            return new Parsed(
                    new EnvValue(
                            value.append(text, from, stop).toString(),
                            false,
                            empty ? 0 : start - origin,
                            empty ? 0 : stop - origin),
                    end);
        }
    }

    private boolean continues(int nextLine) {
        int end = endOfLine(nextLine);
        return !isBlankOrComment(nextLine, end)
                && !HEAD.matcher(text).region(nextLine, end).lookingAt();
    }

    private boolean isBlankOrComment(int start, int end) {
        return BLANK_OR_COMMENT.matcher(text).region(start, end).matches();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private int nextLine(int endOfLine) {
        return Math.min(text.length(), endOfLine + (text.startsWith("\r\n", endOfLine) ? 2 : 1));
    }
}
