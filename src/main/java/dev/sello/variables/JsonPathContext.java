package dev.sello.variables;

import dev.sello.request.JsonText;

/** Values inside a JSONPath's strings, which have either kind of quote, are escaped. */
final class JsonPathContext extends Context {
    private char quote;
    private boolean afterBackslash;

    @Override
    void follow(char next) {
        if (!afterBackslash && (next == '"' || next == '\'')) {
            quote = quote == 0 ? next : quote == next ? 0 : quote;
        }
        afterBackslash = next == '\\' && !afterBackslash;
    }

    @Override
    boolean escapes() {
        return quote != 0;
    }

    @Override
    String escape(String value) {
        String escaped = JsonText.escape(value);
        return quote == '"' ? escaped : escaped.replace("\\\"", "\"").replace("'", "\\'");
    }
}
