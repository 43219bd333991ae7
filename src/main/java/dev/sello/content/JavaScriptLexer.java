package dev.sello.content;

import java.util.Set;

/** The states of {@link Syntax#JAVASCRIPT}. A regular expression is not told from a division. */
final class JavaScriptLexer {
    private static final int WORD = 1;
    private static final int NUMBER = 2;
    private static final int SLASH = 3;
    private static final int LINE_COMMENT = 4;
    private static final int COMMENT = 5;
    private static final int COMMENT_STAR = 6;
    /** Each quote has a state from here on, followed by one for its escapes. */
    private static final int STRING = 7;

    private static final String QUOTES = "\"'`";
    private static final Set<String> KEYWORDS =
            Set.of(("async await break case catch class const continue default delete do else extends false finally "
                            + "for function if in instanceof let new null of return static super switch this throw true try "
                            + "typeof undefined var void while yield")
                    .split(" "));

    private JavaScriptLexer() {}

    static int next(int state, int c) {
        if (state >= STRING) {
            return inString(state, c);
        }
        return switch (state) {
            case LINE_COMMENT -> c == '\n' ? Syntax.START : state;
            case COMMENT -> c == '*' ? COMMENT_STAR : COMMENT;
            case COMMENT_STAR -> c == '/' ? Syntax.START : next(COMMENT, c);
            case SLASH -> c == '/' ? LINE_COMMENT : c == '*' ? COMMENT : begin(c);
            case WORD -> isWordPart(c) ? WORD : begin(c);
            case NUMBER -> isWordPart(c) || c == '.' ? NUMBER : begin(c);
            default -> begin(c);
        };
    }

    private static int inString(int state, int c) {
        if ((state - STRING) % 2 == 1) {
            return state - 1;
        }
        char quote = QUOTES.charAt((state - STRING) / 2);
        if (c == quote || (c == '\n' && quote != '`')) {
            return Syntax.START;
        }
        return c == '\\' ? state + 1 : state;
    }

    private static int begin(int c) {
        if (QUOTES.indexOf(c) >= 0) {
            return STRING + 2 * QUOTES.indexOf(c);
        }
        if (c >= '0' && c <= '9') {
            return NUMBER;
        }
        return c == '/' ? SLASH : isWordPart(c) ? WORD : Syntax.START;
    }

    private static boolean isWordPart(int c) {
        return c >= 0x80 || c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }
    /** Every word is a literal until it is whole; see {@link #isKeyword}. */
    static Span.Style style(int before, int after) {
        if (before >= STRING || after >= STRING) {
            return Span.Style.STRING;
        }
        if (before >= LINE_COMMENT || after >= SLASH) {
            return Span.Style.COMMENT;
        }
        return after == WORD ? Span.Style.LITERAL : after == NUMBER ? Span.Style.NUMBER : Span.Style.PUNCTUATION;
    }

    static boolean isKeyword(String text, int start, int end) {
        return !text.startsWith(".", start - 1) && KEYWORDS.contains(text.substring(start, end));
    }
}
