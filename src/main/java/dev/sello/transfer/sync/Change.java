package dev.sello.transfer.sync;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * One line of what a sync does.
 *
 * @param file relative to the folder
 * @param details what changes in a request that is there already
 */
public record Change(Type type, Path file, String method, String path, List<String> details) {
    /** A removed operation's request stays where it is. */
    public enum Type {
        ADDED,
        CHANGED,
        REMOVED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
