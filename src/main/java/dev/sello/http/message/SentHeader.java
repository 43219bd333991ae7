package dev.sello.http.message;

import dev.sello.request.Field;

/**
 * A request header.
 *
 * @param shown the same header with its secrets hidden
 */
public record SentHeader(String name, String value, Field shown) {
    static SentHeader plain(String name, String value) {
        return new SentHeader(name, value, Field.of(name, value));
    }

    public static SentHeader secret(String name, String value, String shownValue) {
        return new SentHeader(name, value, Field.of(name, shownValue).withSecret(true));
    }

    public boolean is(String otherName) {
        return name.equalsIgnoreCase(otherName);
    }

    @Override
    public String toString() {
        return shown.name() + ": " + shown.value();
    }

    /** Only the scheme, which is the value's first word, is shown. */
    public static SentHeader authorization(String value) {
        return secret("Authorization", value, value.substring(0, value.indexOf(' ') + 1) + Field.MASK);
    }
}
