package dev.sello.content;

import java.util.Set;

/** The states of {@link Syntax#GRAPHQL}. */
final class GraphQlLexer {
    private static final int WORD = 1;
    private static final int NUMBER = 2;
    private static final int VARIABLE = 3;
    private static final int COMMENT = 4;
    private static final int TWO_QUOTES = 5;
    private static final int ONE_QUOTE = 6;
    private static final int STRING = 7;
    private static final int ESCAPE = 8;
    /** It is followed by two states that count the quotes of its ending. */
    private static final int BLOCK = 9;

    private static final Set<String> KEYWORDS =
            Set.of("query", "mutation", "subscription", "fragment", "on", "true", "false", "null");

    private GraphQlLexer() {}

    static int next(int state, int c) {
        if (state >= BLOCK) {
            return c != '"' ? BLOCK : state == BLOCK + 2 ? Syntax.START : state + 1;
        }
        return switch (state) {
            case WORD, VARIABLE -> isNamePart(c) ? state : begin(c);
            case NUMBER -> isNamePart(c) || c == '.' || c == '+' ? NUMBER : begin(c);
            case COMMENT -> c == '\n' ? Syntax.START : COMMENT;
            case ONE_QUOTE -> c == '"' ? TWO_QUOTES : next(STRING, c);
            case TWO_QUOTES -> c == '"' ? BLOCK : begin(c);
            case STRING -> c == '"' || c == '\n' ? Syntax.START : c == '\\' ? ESCAPE : STRING;
            case ESCAPE -> STRING;
            default -> begin(c);
        };
    }

    private static int begin(int c) {
        return switch (c) {
            case '"' -> ONE_QUOTE;
            case '#' -> COMMENT;
            case '$', '@' -> VARIABLE;
            default -> c == '-' || (c >= '0' && c <= '9') ? NUMBER : isNamePart(c) ? WORD : Syntax.START;
        };
    }

    private static boolean isNamePart(int c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    /** Every word is a literal until it is whole; see {@link #wordStyle}. */
    static Span.Style style(int before, int after) {
        if (before >= ONE_QUOTE || after >= ONE_QUOTE) {
            return Span.Style.STRING;
        }
        return switch (after) {
            case WORD -> Span.Style.LITERAL;
            case NUMBER -> Span.Style.NUMBER;
            case VARIABLE -> Span.Style.TAG;
            case COMMENT -> Span.Style.COMMENT;
            default -> Span.Style.PUNCTUATION;
        };
    }

    /** Types and enum values are told by their capital, as every schema writes them. */
    static Span.Style wordStyle(String text, int start, int end) {
        if (text.startsWith(":", end)) {
            return Span.Style.PLAIN;
        }
        if (KEYWORDS.contains(text.substring(start, end))) {
            return Span.Style.LITERAL;
        }
        return Character.isUpperCase(text.charAt(start)) ? Span.Style.NUMBER : Span.Style.KEY;
    }
}
