package dev.sello.variables;

import dev.sello.request.JsonText;
import dev.sello.request.Percent;

/** Follows a text as it is produced, to know how a value must be escaped at the current place. */
abstract class Context {
    void follow(String text) {
        for (int i = 0; i < text.length(); i++) {
            follow(text.charAt(i));
        }
    }

    abstract void follow(char next);

    abstract boolean escapes();

    abstract String escape(String value);

    /** Values go in as written. */
    static final class Plain extends Context {
        @Override
        void follow(char next) {}

        @Override
        boolean escapes() {
            return false;
        }

        @Override
        String escape(String value) {
            return value;
        }
    }

    /** Values keep their separators, and only what a form cannot hold is encoded. */
    static final class FormText extends Context {
        @Override
        void follow(char next) {}

        @Override
        boolean escapes() {
            return true;
        }

        @Override
        String escape(String value) {
            return Percent.formText(value);
        }
    }

    /** Values inside a string are JSON-escaped. */
    static final class Json extends Context {
        private boolean inString;
        private boolean afterBackslash;

        @Override
        void follow(char next) {
            inString ^= next == '"' && !afterBackslash;
            afterBackslash = inString && next == '\\' && !afterBackslash;
        }

        @Override
        boolean escapes() {
            return inString;
        }

        @Override
        String escape(String value) {
            return JsonText.escape(value);
        }
    }

    /** Values inside a query value are percent-encoded. */
    static final class Address extends Context {
        private boolean inQuery;
        private boolean inValue;

        @Override
        void follow(char next) {
            inValue = inQuery && next != '&' && (inValue || next == '=');
            inQuery |= next == '?';
        }

        @Override
        boolean escapes() {
            return inValue;
        }

        @Override
        String escape(String value) {
            return Percent.queryValue(value);
        }
    }
}
