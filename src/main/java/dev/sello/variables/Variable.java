package dev.sello.variables;

import java.util.function.Supplier;

/**
 * A name that a scope defines.
 *
 * @param source where it comes from, in words for the user
 * @param template whether the value may itself hold placeholders
 * @param value called only for a variable that a request uses, since it may be slow or ask for a password
 */
public record Variable(String name, String source, boolean secret, boolean template, Supplier<String> value) {}
