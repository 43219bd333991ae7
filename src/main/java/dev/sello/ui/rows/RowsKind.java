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
 */
public record RowsKind(
        String noun,
        List<String> names,
        boolean lastWins,
        @Nullable Supplier<Optional<String>> browse) {
    public static RowsKind of(String noun) {
        return new RowsKind(noun, List.of(), false, null);
    }
}
