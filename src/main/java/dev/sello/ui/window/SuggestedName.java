package dev.sello.ui.window;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file name for a request that has none yet. */
final class SuggestedName {
    /** Anything else may be an id or a token, which does not belong in a name. */
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{Ll}_-]{1,29}");

    private SuggestedName() {}

    /** The last plain word of the URL's path. */
    static String of(String url) {
        String[] parts = url.strip()
                .replaceFirst("(?s)[?#].*", "")
                .replaceFirst(".*?://", "")
                .split("/", -1);
        return Stream.of(parts)
                .skip(1)
                .filter(WORD.asMatchPredicate())
                .reduce((earlier, later) -> later)
                .orElse("request");
    }
}
