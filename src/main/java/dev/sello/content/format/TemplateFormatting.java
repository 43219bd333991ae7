package dev.sello.content.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Syntax;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Placeholder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Formats a request body whose placeholders are not filled in. */
public final class TemplateFormatting {
    private TemplateFormatting() {}

    /** Throws a failure that names the line if the text is not valid. */
    public static String format(String text, Syntax syntax, int indent) {
        List<String> hidden = new ArrayList<>();
        String marker = "\"" + UUID.randomUUID() + "\"";
        byte[] input = (syntax == Syntax.JSON ? hideBarePlaceholders(text, marker, hidden) : text).getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Formatting.format(syntax, indent, new ByteArrayInputStream(input), out, false)
                    .ifPresent(stop -> {
                        long line = 1
                                + IntStream.range(0, (int) stop.offset())
                                        .filter(i -> input[i] == '\n')
                                        .count();
                        String cause = stop.reason() == Formatting.Reason.INVALID
                                ? "Line " + line + " is not valid " + syntax
                                : stop.describe(syntax);
                        throw new Failure(Kind.BODY, cause + ".", "The body was left as it is.");
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Iterator<String> originals = hidden.iterator();
        return Pattern.compile(marker)
                .matcher(out.toString(UTF_8))
                .replaceAll(match -> Matcher.quoteReplacement(originals.next()));
    }

    /** Outside strings, each run such as {@code {{a}}.{{b}}} becomes one string, which is valid as a key or a value. */
    private static String hideBarePlaceholders(String text, String marker, List<String> hidden) {
        Map<Integer, Integer> ends = new HashMap<>();
        Placeholder.in(text).forEach(placeholder -> ends.put(placeholder.start(), placeholder.end()));
        StringBuilder out = new StringBuilder();
        boolean inString = false;
        int i = 0;
        while (i < text.length()) {
            int end = i;
            while (!inString && end < text.length() && (ends.containsKey(end) || isBare(text.charAt(end)))) {
                end = ends.getOrDefault(end, end + 1);
            }
            if (end == i) {
                inString ^= text.charAt(i) == '"';
                end = Math.min(text.length(), i + (inString && text.charAt(i) == '\\' ? 2 : 1));
            }
            String run = text.substring(i, end);
            if (run.contains("{{")) {
                hidden.add(run);
            }
            out.append(run.contains("{{") ? marker : run);
            i = end;
        }
        return out.toString();
    }

    private static boolean isBare(char c) {
        return Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '+';
    }
}
