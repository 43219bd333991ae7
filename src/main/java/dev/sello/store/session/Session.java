package dev.sello.store.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The window's state, apart from drafts.
 *
 * @param values small facts by name, such as the window's size
 */
public record Session(List<OpenTab> tabs, List<Path> recent, Map<String, String> values) {
    public static final Session EMPTY = new Session(List.of(), List.of(), Map.of());

    /** A tab. Its id also names its draft. */
    public record OpenTab(String id, @Nullable Path file) {}
}
