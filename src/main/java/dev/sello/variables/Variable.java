package dev.sello.variables;

import java.util.function.Supplier;

/**
 * A name that a scope defines.
 *
 * @param source where it comes from, in words for the user
 * @param template whether the value may itself hold placeholders
 * @param locked whether the value is encrypted or in the registry
 * @param value called only for a variable that a request uses, since it may be slow or ask for a password
 */
public record Variable(
        String name, String source, boolean secret, boolean template, Supplier<String> value, boolean locked) {
    public Variable(String name, String source, boolean secret, boolean template, Supplier<String> value) {
        this(name, source, secret, template, value, false);
    }

    Variable lockedIf(boolean encrypted) {
        return new Variable(name, source, secret, template, value, encrypted);
    }
}
