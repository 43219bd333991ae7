package dev.sello.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generators of text that tends to break quoting. */
public final class Texts {
    private Texts() {}

    public static Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "a", "B", "7", " ", "\"", "'", "'''", "\"\"\"", "`", "\\", "\n", "\r", "\r\n", "\t", "#", " #",
                        "=", "&", "%", "%41", "+", "?", "/", ".", ",", "[", "]", "{", "}", "$", "${A}", "é", "世", "🔐",
                        "\u0001", "\u007f")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }
}
