package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Span;
import dev.sello.content.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The whole lines that a folded node hides.
 *
 * @param head the end of the line that opens the node, which also names it
 * @param summary what it holds, such as "12 items"
 * @param closer what closes it, if that has a line to itself and so is hidden too; otherwise empty
 * @param closerStart the position of the closer
 */
record Fold(long head, long from, long to, String summary, String closer, long closerStart) {
    /** The opening row, with the summary and the closer after it. */
    Row applyTo(Row row, Syntax syntax) {
        String label = " " + summary + " ";
        int labelEnd = row.text().length() + label.length();
        List<Long> offsets = new ArrayList<>(row.offsets());
        offsets.addAll(Collections.nCopies(label.length() - 1, head));
        for (int i = 0; i <= closer.length(); i++) {
            offsets.add(closerStart + closer.substring(0, i).getBytes(UTF_8).length);
        }
        List<Span> spans = new ArrayList<>(row.spans());
        spans.add(new Span(row.text().length(), labelEnd, Span.Style.FOLDED));
        syntax.spans(closer, Syntax.START)
                .forEach(span -> spans.add(new Span(labelEnd + span.start(), labelEnd + span.end(), span.style())));
        return new Row(row.text() + label + closer, offsets, spans, row.line(), row.startsLine(), head, true);
    }
}
