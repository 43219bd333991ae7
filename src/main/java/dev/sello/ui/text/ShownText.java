package dev.sello.ui.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Syntax;
import dev.sello.content.page.Folds;
import dev.sello.content.page.Pager;
import dev.sello.content.page.Row;
import dev.sello.platform.bytes.Bytes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.jspecify.annotations.Nullable;

/**
 * A text to view, prepared off the FX thread.
 *
 * @param small the decoded and coloured text, if it is complete and small enough for RichTextFX
 */
public record ShownText(
        Bytes text,
        Syntax syntax,
        boolean growing,
        @Nullable Small small) {
    /** RichTextFX holds the FX thread in proportion to these. */
    public static final int LONGEST_RICH_TEXT = 32_768;

    private static final int LONGEST_RICH_LINE = 1000;

    /** The offsets are the byte position of each character, and of the end. */
    record Small(
            List<Row> rows,
            List<Long> offsets,
            StyledDocument<Collection<String>, String, Collection<String>> document) {}

    public static ShownText growing(Bytes text, Syntax syntax) {
        return new ShownText(text, syntax, true, null);
    }

    public static ShownText large(Bytes text, Syntax syntax) {
        return new ShownText(text, syntax, false, null);
    }

    public static ShownText of(String text, Syntax syntax) {
        return of(Bytes.of(text.getBytes(UTF_8)), syntax);
    }

    public static ShownText of(Bytes text, Syntax syntax) {
        if (text.size() > LONGEST_RICH_TEXT || text.size() == 0) {
            return large(text, syntax);
        }
        // The pager's rows are used, so that both viewers decode and colour alike.
        List<Row> rows = new Pager(text, syntax)
                .page(0, 0, LONGEST_RICH_TEXT, LONGEST_RICH_LINE)
                .rows();
        return new ShownText(text, syntax, false, rows.stream().allMatch(Row::startsLine) ? small(rows) : null);
    }

    /** A small text without what is folded away. */
    Small folded(Folds folds) {
        return small(new Pager(text, syntax)
                .page(0, 0, LONGEST_RICH_TEXT, LONGEST_RICH_LINE, folds)
                .rows());
    }

    private static Small small(List<Row> rows) {
        ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>> builder =
                new ReadOnlyStyledDocumentBuilder<>(SegmentOps.styledTextOps(), List.of());
        List<Long> offsets = new ArrayList<>();
        for (Row row : rows) {
            offsets.addAll(row.offsets());
            List<StyledSegment<String, Collection<String>>> segments = row.spans().stream()
                    .map(span -> new StyledSegment<String, Collection<String>>(
                            row.text().substring(span.start(), span.end()), List.of(Colouring.classOf(span.style()))))
                    .toList();
            builder.addParagraph(segments.isEmpty() ? List.of(new StyledSegment<>("", List.of())) : segments);
        }
        return new Small(rows, offsets, builder.build());
    }
}
