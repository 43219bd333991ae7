package dev.sello.ui.text;

import static java.util.Objects.requireNonNull;

import dev.sello.content.Span;
import dev.sello.content.Syntax;
import dev.sello.request.Placeholder;
import dev.sello.variables.Scope;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** Syntax and placeholder colours for a RichTextFX area, worked out off the FX thread. */
final class Colouring {
    /** A longer line gets no syntax colours, since each run is a node that is laid out on every key. */
    private static final int LONGEST_COLOURED_LINE = 2000;

    private static final Map<Span.Style, Collection<String>> CLASSES = Arrays.stream(Span.Style.values())
            .collect(Collectors.toUnmodifiableMap(style -> style, style -> List.of(classOf(style))));

    private Colouring() {}

    static String classOf(Span.Style style) {
        return "token-" + style.name().toLowerCase(Locale.ROOT);
    }

    /** Spans for the whole text. Placeholders are coloured only if a scope is given. */
    static StyleSpans<Collection<String>> of(String text, Syntax syntax, @Nullable Scope scope) {
        boolean longLines = text.lines().anyMatch(line -> line.length() > LONGEST_COLOURED_LINE);
        List<Placeholder> placeholders = scope == null ? List.of() : Placeholder.in(text);
        StyleSpansBuilder<Collection<String>> builder = new StyleSpansBuilder<>();
        builder.add(List.of(), 0);
        int next = 0;
        int done = 0;
        for (Span span : (longLines ? Syntax.PLAIN : syntax).spans(text, Syntax.START)) {
            while (done < span.end()) {
                Placeholder placeholder = next < placeholders.size() ? placeholders.get(next) : null;
                if (placeholder != null && placeholder.start() == done && scope != null) {
                    boolean defined = scope.find(placeholder.name()).isPresent();
                    builder.add(
                            List.of(
                                    placeholder.escaped()
                                            ? "token-comment"
                                            : defined ? "token-variable" : "token-undefined"),
                            placeholder.end() - done);
                    done = placeholder.end();
                    next++;
                } else {
                    int end = placeholder == null ? span.end() : Math.min(span.end(), placeholder.start());
                    builder.add(requireNonNull(CLASSES.get(span.style())), end - done);
                    done = end;
                }
            }
        }
        return builder.create();
    }

    /** The spans with the two characters of a pair marked, if there is one. */
    static StyleSpans<Collection<String>> withPair(StyleSpans<Collection<String>> spans, List<Integer> pair) {
        if (pair.isEmpty()) {
            return spans;
        }
        StyleSpansBuilder<Collection<String>> marks = new StyleSpansBuilder<>();
        int done = 0;
        for (int at : pair) {
            if (at > done) {
                marks.add(List.of(), at - done);
            }
            marks.add(List.of("paired"), 1);
            done = at + 1;
        }
        if (done < spans.length()) {
            marks.add(List.of(), spans.length() - done);
        }
        return spans.overlay(
                marks.create(),
                (colour, mark) -> Stream.concat(colour.stream(), mark.stream()).toList());
    }

    /** Restyles only the stretch that differs, since RichTextFX rebuilds every line that it is given. */
    static void apply(CodeArea area, StyleSpans<Collection<String>> spans) {
        int first = -1;
        int last = -1;
        int start = 0;
        for (int line = 0; line < area.getParagraphs().size(); line++) {
            int end = start + area.getParagraphLength(line);
            if (end > start && !same(area.getStyleSpans(line), spans.subView(start, end))) {
                first = first < 0 ? start : first;
                last = end;
            }
            start = end + 1;
        }
        if (first >= 0) {
            area.setStyleSpans(first, spans.subView(first, last));
        }
    }

    private static boolean same(StyleSpans<Collection<String>> shown, StyleSpans<Collection<String>> wanted) {
        return shown.stream().toList().equals(wanted.stream().toList());
    }
}
