package dev.sello.http.message;

import dev.sello.request.Field;

/**
 * A request header.
 *
 * @param shown the same header with its secrets hidden
 */
public record SentHeader(String name, String value, Field shown) {
    public static SentHeader plain(String name, String value) {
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

    /** Only a scheme, such as {@code Bearer}, is shown. */
    public static SentHeader authorization(String value) {
        return secret(
                "Authorization",
                value,
                value.substring(0, value.length() - withoutScheme(value).length()) + Field.MASK);
    }

    static String withoutScheme(String value) {
        return value.replaceFirst("^[A-Za-z][A-Za-z0-9-]{0,23} +", "");
    }
}
