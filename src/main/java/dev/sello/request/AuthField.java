package dev.sello.request;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One setting of an auth kind.
 *
 * @param key its name in the file
 * @param prompt what its empty field shows
 * @param choices for a choice; the first is the default
 * @param applies whether it has a meaning, given the other settings
 */
public record AuthField(
        String key, String label, Shape shape, String prompt, List<Choice> choices, Predicate<Auth> applies) {
    /** What a setting holds. Variables expand in text and secrets, and a secret is masked wherever the request is shown. */
    public enum Shape {
        TEXT,
        SECRET,
        FLAG,
        CHOICE,
        /** A choice that the file may leave out, which means the first. */
        OPTIONAL_CHOICE,
        /** A table of names and values, as the headers are. */
        ROWS
    }

    /** A keyword in the file, and what the window calls it. */
    public record Choice(String key, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    public static AuthField text(String key, String label, String prompt) {
        return new AuthField(key, label, Shape.TEXT, prompt, List.of(), auth -> true);
    }

    public static AuthField secret(String key, String label, String prompt) {
        return new AuthField(key, label, Shape.SECRET, prompt, List.of(), auth -> true);
    }

    public static AuthField flag(String key, String label) {
        return new AuthField(key, label, Shape.FLAG, "", List.of(), auth -> true);
    }

    public static AuthField choice(String key, String label, Choice... choices) {
        return new AuthField(key, label, Shape.CHOICE, "", List.of(choices), auth -> true);
    }

    /** A choice whose key may be absent, which means the first. */
    public static AuthField optionalChoice(String key, String label, Choice... choices) {
        return new AuthField(key, label, Shape.OPTIONAL_CHOICE, "", List.of(choices), auth -> true);
    }

    public static AuthField rows(String key, String label) {
        return new AuthField(key, label, Shape.ROWS, "", List.of(), auth -> true);
    }

    /** Limits it to when a choice is one of these. */
    public AuthField when(AuthField choice, Choice... chosen) {
        return new AuthField(
                key,
                label,
                shape,
                prompt,
                choices,
                auth -> Stream.of(chosen).anyMatch(one -> auth.get(choice).equals(one.key())));
    }

    public boolean isSecret() {
        return shape == Shape.SECRET;
    }

    public boolean holdsText() {
        return shape == Shape.TEXT || shape == Shape.SECRET;
    }
}
