package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sello.content.Job;
import dev.sello.content.Syntax;
import dev.sello.content.Units;
import dev.sello.platform.bytes.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the nodes around any line of a complete JSON or XML text. It reads only as far as it is asked, and keeps only
 * the nodes that cross a block's edge; the others are found again by reading their block.
 */
final class Outline {
    private static final int CACHED = 4;
    private static final int LONGEST_CLOSING_LINE = 512;
    private static final Pattern CLOSING_LINE =
            Pattern.compile("[ \\t]*+([}\\]],?|</[^<>\\s\\ufffd]++>)(?:\\r?\\n|\\z)");

    private final Bytes text;
    private final Job job;
    private final Nesting reader;
    private final List<Nesting> atBlocks = new ArrayList<>();
    private final Map<Integer, NavigableMap<Long, Nesting.Node>> linesOfBlocks = new HashMap<>();

    Outline(Bytes text, Syntax syntax, Job job) {
        this.text = text;
        this.job = job;
        reader = new Nesting(syntax == Syntax.XML);
        atBlocks.add(reader.copy(0));
    }

    /** The folds that hide a position, outermost first, among the nodes that the test calls folded. */
    synchronized List<Fold> hiding(long position, Predicate<Nesting.Node> folded) {
        List<Fold> folds = new ArrayList<>();
        if (position < text.size()) {
            Nesting.Node node = requireNonNull(
                            linesOf((int) (position / BlockIndex.BLOCK)).floorEntry(position))
                    .getValue();
            for (; node.parent != null; node = node.parent) {
                if (folded.test(node)) {
                    foldOf(node).filter(fold -> position < fold.to()).ifPresent(fold -> folds.add(0, fold));
                }
            }
        }
        return folds;
    }

    private boolean extend() {
        long start = (atBlocks.size() - 1L) * BlockIndex.BLOCK;
        if (start >= text.size()) {
            return false;
        }
        job.advance(start, text.size());
        reader.read(text.slice(start, BlockIndex.BLOCK), start, () -> {});
        atBlocks.add(reader.copy(0));
        return true;
    }

    /** For the start of each line, the innermost node that is open there. */
    private NavigableMap<Long, Nesting.Node> linesOf(int block) {
        boolean more = true;
        while (atBlocks.size() <= block + 1 && more) {
            more = extend();
        }
        if (linesOfBlocks.size() >= CACHED && !linesOfBlocks.containsKey(block)) {
            linesOfBlocks.clear();
        }
        return linesOfBlocks.computeIfAbsent(block, number -> {
            long start = (long) number * BlockIndex.BLOCK;
            Nesting again = atBlocks.get(number).copy(start);
            NavigableMap<Long, Nesting.Node> lines = new TreeMap<>(Map.of(again.lineStart, again.aroundLine));
            again.read(text.slice(start, BlockIndex.BLOCK), start, () -> lines.put(again.lineStart, again.aroundLine));
            return lines;
        });
    }

    /** A node that outlasts its block has its count and its end in the first reading only. */
    private Nesting.Node completed(Nesting.Node node) {
        if (node.closingLine >= 0) {
            return node;
        }
        Nesting.Node kept = atBlocks.get((int) (node.opener / BlockIndex.BLOCK) + 1).open;
        while (kept.opener != node.opener) {
            kept = requireNonNull(kept.parent);
        }
        boolean more = true;
        while (kept.closingLine < 0 && more) {
            more = extend();
        }
        return kept;
    }

    /** Empty unless the node's opener ends a line. */
    private Optional<Fold> foldOf(Nesting.Node found) {
        long head = found.opener + 1;
        String after = new String(text.slice(head, 2), UTF_8);
        if (!after.startsWith("\n") && !after.equals("\r\n")) {
            return Optional.empty();
        }
        long from = head + after.indexOf('\n') + 1;
        Nesting.Node node = completed(found);
        String summary =
                Units.count(node.children, node.bracket == '{' ? "key" : node.bracket == '[' ? "item" : "element");
        long line = node.closingLine < 0 ? text.size() : node.closingLine;
        Matcher closing = CLOSING_LINE.matcher(new String(text.slice(line, LONGEST_CLOSING_LINE), UTF_8));
        int length = closing.lookingAt() ? closing.group().getBytes(UTF_8).length : LONGEST_CLOSING_LINE;
        return Optional.of(
                length < LONGEST_CLOSING_LINE
                        ? new Fold(head, from, line + length, summary, closing.group(1), line + closing.start(1))
                        : new Fold(head, from, line, summary, "", node.closingLine < 0 ? line : line - 1));
    }
}
