package dev.sello.send.context;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One pass of a run through its requests. A send on its own is the only pass, and has no row. */
public final class Iteration {
    public static final Iteration ONLY = new Iteration(0, 1, DataRow.NONE, false);

    private final int index;
    private final int count;
    private final DataRow row;
    private final @Nullable Map<Map.Entry<Path, String>, CookiesAndCaptures> own;

    /** One that is apart starts without cookies and captures, and shares none. */
    public Iteration(int index, int count, DataRow row, boolean apart) {
        this.index = index;
        this.count = count;
        this.row = row;
        own = apart ? new ConcurrentHashMap<>() : null;
    }

    public int index() {
        return index;
    }

    public int count() {
        return count;
    }

    public DataRow row() {
        return row;
    }

    Map<Map.Entry<Path, String>, CookiesAndCaptures> memories(Map<Map.Entry<Path, String>, CookiesAndCaptures> shared) {
        return own == null ? shared : own;
    }
}
