package dev.sello.graphql;

import java.util.List;

/** A piece of a query, with what it is. */
record Token(Type type, int start, int end, String text) {
    static final Token NONE = new Token(Type.MARK, 0, 0, "");

    /** A value is a string, a number or a variable. */
    enum Type {
        NAME,
        VALUE,
        PLACEHOLDER,
        DIRECTIVE,
        COMMENT,
        MARK
    }

    static List<Token> in(String text) {
        return QueryTokens.of(text).stream()
                .map(found -> new Token(typeOf(found.group()), found.start(), found.end(), found.group()))
                .toList();
    }

    private static Type typeOf(String text) {
        char first = text.charAt(0);
        if (first == '#' || first == '@') {
            return first == '#' ? Type.COMMENT : Type.DIRECTIVE;
        }
        if (first != '"' && text.contains("{{")) {
            return Type.PLACEHOLDER;
        }
        if (QueryTokens.isWord(text)) {
            return Type.NAME;
        }
        return "\"$-".indexOf(first) >= 0 || Character.isDigit(first) ? Type.VALUE : Type.MARK;
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    boolean isProse() {
        return type == Type.COMMENT || text.startsWith("\"");
    }
}
