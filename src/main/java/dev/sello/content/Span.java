package dev.sello.content;

/** A run of characters in one colour. */
public record Span(int start, int end, Style style) {
    /** What a run is, which decides its colour. */
    public enum Style {
        PLAIN,
        KEY,
        STRING,
        NUMBER,
        LITERAL,
        PUNCTUATION,
        TAG,
        COMMENT,
        REMOVED,
        FOLDED
    }
}
