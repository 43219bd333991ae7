package dev.sello.store.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.format.Formatting;
import dev.sello.platform.bytes.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Stored responses as text to read, alone or against each other. */
public final class Comparison {
    private static final int CONTEXT_LINES = 3;

    /** The classic algorithm pairs old and new lines better, but its memory grows with the square of the difference. */
    private static final int LINES_FOR_CLASSIC = 3000;

    private Comparison() {}

    public static Syntax syntaxOf(Entry.Detail detail) {
        return Media.detect(
                        detail.contentType().replaceFirst(";.*", ""),
                        Bytes.of(detail.body().getBytes(UTF_8)).slice(0, Media.SAMPLE))
                .syntax();
    }

    public static String indentedBody(Entry.Detail detail, int indent) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Syntax syntax = detail.contentType().startsWith("text/html") ? Syntax.PLAIN : syntaxOf(detail);
        Formatting.format(syntax, indent, new ByteArrayInputStream(detail.body().getBytes(UTF_8)), out, true);
        return out.toString(UTF_8);
    }

    /** A unified diff of status, headers and indented body. */
    public static String diff(Entry.Detail older, Entry.Detail newer, int indent) throws IOException {
        List<String> before =
                (older.head() + "\n" + indentedBody(older, indent)).lines().toList();
        List<String> after =
                (newer.head() + "\n" + indentedBody(newer, indent)).lines().toList();
        return before.equals(after)
                ? "The two responses are the same."
                : String.join(
                        "\n",
                        UnifiedDiffUtils.generateUnifiedDiff(
                                "older",
                                "newer",
                                before,
                                DiffUtils.diff(
                                        before,
                                        after,
                                        before.size() + after.size() < LINES_FOR_CLASSIC
                                                ? new MyersDiff<String>()
                                                : new MyersDiffWithLinearSpace<String>()),
                                CONTEXT_LINES));
    }
}
