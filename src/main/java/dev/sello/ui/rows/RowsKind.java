package dev.sello.ui.rows;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What sets one table apart.
 *
 * @param noun what a row is, for prompts and screen readers
 * @param names what the name column completes to
 * @param lastWins whether a later row overrides an earlier one of the same name
 * @param browse picks a value, for a table of files
 * @param switches whether rows can be off or secret
 * @param sources if any, a value is one of these, a colon, and the typed text
 */
public record RowsKind(
        String noun,
        List<String> names,
        boolean lastWins,
        @Nullable Supplier<Optional<String>> browse,
        boolean switches,
        List<String> sources,
        String valuePrompt,
        boolean parts) {
    public RowsKind(String noun, List<String> names, boolean lastWins, @Nullable Supplier<Optional<String>> browse) {
        this(noun, names, lastWins, browse, true, List.of(), browse == null ? "Value" : "Path", false);
    }

    public static RowsKind of(String noun) {
        return new RowsKind(noun, List.of(), false, null);
    }

    /** A table of the Checks tab. */
    public static RowsKind check(String noun, boolean lastWins, List<String> sources, String valuePrompt) {
        return new RowsKind(noun, List.of(), lastWins, null, false, sources, valuePrompt, false);
    }

    /** The same table in a multipart body, whose rows have a content type. */
    public RowsKind ofParts() {
        return new RowsKind(noun, names, lastWins, browse, switches, sources, valuePrompt, true);
    }
}
