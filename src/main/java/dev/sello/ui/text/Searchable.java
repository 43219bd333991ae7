package dev.sello.ui.text;

import dev.sello.platform.bytes.Bytes;
import java.util.function.Supplier;

/** Text that the find bar can search. Positions are byte offsets in its UTF-8. */
public interface Searchable {
    /** The supplier is called in the background. */
    Supplier<Bytes> content();

    void reveal(long start, long end);

    void focus();
}
