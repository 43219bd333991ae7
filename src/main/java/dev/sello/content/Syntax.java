package dev.sello.content;

import java.util.ArrayList;
import java.util.List;

/** A lexer small enough to resume anywhere from one integer of state. It takes bytes and characters alike. */
public enum Syntax {
    PLAIN {
        @Override
        int next(int state, int c) {
            return START;
        }

        @Override
        Span.Style style(int before, int c, int after) {
            return Span.Style.PLAIN;
        }
    },

    JSON {
        private static final int STRING = 1;
        private static final int ESCAPE = 2;
        private static final int NUMBER = 3;
        private static final int WORD = 4;

        @Override
        int next(int state, int c) {
            if (c == '\n') {
                return START;
            }
            if (state == STRING) {
                return c == '"' ? START : c == '\\' ? ESCAPE : STRING;
            }
            if (state == ESCAPE || c == '"') {
                return STRING;
            }
            boolean letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
            boolean digit = (c >= '0' && c <= '9') || c == '-';
            if (state != START && (letter || digit || c == '.' || c == '+')) {
                return state;
            }
            return digit ? NUMBER : letter ? WORD : START;
        }

        @Override
        Span.Style style(int before, int c, int after) {
            if (before == STRING || after == STRING || after == ESCAPE) {
                return Span.Style.STRING;
            }
            return after == NUMBER ? Span.Style.NUMBER : after == WORD ? Span.Style.LITERAL : Span.Style.PUNCTUATION;
        }
    },

    /** A request line, headers, and a body that is left plain. */
    HTTP {
        private static final int TARGET = 1;
        private static final int LINE_START = 2;
        private static final int NAME = 3;
        private static final int BODY = 4;

        @Override
        int next(int state, int c) {
            return switch (state) {
                case START -> c == ' ' ? TARGET : START;
                case TARGET -> c == '\n' ? LINE_START : TARGET;
                case LINE_START -> c == '\n' ? BODY : NAME;
                case NAME -> c == ':' ? TARGET : NAME;
                default -> BODY;
            };
        }

        @Override
        Span.Style style(int before, int c, int after) {
            return after == START ? Span.Style.LITERAL : after == NAME ? Span.Style.KEY : Span.Style.PLAIN;
        }
    },

    JAVASCRIPT {
        @Override
        int next(int state, int c) {
            return JavaScriptLexer.next(state, c);
        }

        @Override
        Span.Style style(int before, int c, int after) {
            return JavaScriptLexer.style(before, after);
        }
    },

    GRAPHQL {
        @Override
        int next(int state, int c) {
            return GraphQlLexer.next(state, c);
        }

        @Override
        Span.Style style(int before, int c, int after) {
            return GraphQlLexer.style(before, after);
        }
    },

    /** Lines that start with their level. An indented line continues the one above. */
    CONSOLE {
        private static final int IN_LEVEL = 1;
        private static final int IN_TEXT = 2;
        private static final int WARNING = 4;
        private static final int ERROR = 8;

        @Override
        int next(int state, int c) {
            int tone = state & (WARNING | ERROR);
            if (c == '\n' || c == ' ') {
                return c == ' ' ? tone | IN_TEXT : tone;
            }
            return state != tone ? state : IN_LEVEL | (c == 'w' ? WARNING : c == 'e' ? ERROR : 0);
        }

        @Override
        Span.Style style(int before, int c, int after) {
            if (after >= WARNING) {
                return after >= ERROR ? Span.Style.REMOVED : Span.Style.NUMBER;
            }
            return after == IN_LEVEL ? Span.Style.COMMENT : Span.Style.PLAIN;
        }
    },

    /** A unified diff: the first character colours its line. */
    DIFF {
        @Override
        int next(int state, int c) {
            return c == '\n' ? START : state == START ? Math.max(c, 1) : state;
        }

        @Override
        Span.Style style(int before, int c, int after) {
            return after == '+'
                    ? Span.Style.STRING
                    : after == '-' ? Span.Style.REMOVED : after == '@' ? Span.Style.COMMENT : Span.Style.PLAIN;
        }
    },

    XML {
        private static final int OPEN = 1;
        private static final int NAME = 2;
        private static final int ATTRIBUTES = 3;
        private static final int DOUBLE_QUOTED = 4;
        private static final int SINGLE_QUOTED = 5;
        private static final int DECLARATION = 6;
        // Each is followed by two states that count the characters of its ending.
        private static final int COMMENT = 7;
        private static final int CDATA = 10;

        @Override
        int next(int state, int c) {
            return switch (state) {
                case START -> c == '<' ? OPEN : START;
                case OPEN -> c == '!' ? DECLARATION : c <= ' ' || c == '=' ? START : NAME;
                case NAME -> c == '>' ? START : c <= ' ' ? ATTRIBUTES : NAME;
                case ATTRIBUTES -> c == '>' ? START : c == '"' ? DOUBLE_QUOTED : c == '\'' ? SINGLE_QUOTED : ATTRIBUTES;
                case DOUBLE_QUOTED -> c == '"' ? ATTRIBUTES : state;
                case SINGLE_QUOTED -> c == '\'' ? ATTRIBUTES : state;
                case DECLARATION -> c == '-' ? COMMENT : c == '[' ? CDATA : NAME;
                default -> state < CDATA ? ending(COMMENT, '-', state, c) : ending(CDATA, ']', state, c);
            };
        }

        private int ending(int base, char mark, int state, int c) {
            if (c == mark) {
                return Math.min(state + 1, base + 2);
            }
            return c == '>' && state == base + 2 ? START : base;
        }

        @Override
        Span.Style style(int before, int c, int after) {
            int inner = Math.max(before, after);
            if (inner >= COMMENT) {
                return inner >= CDATA ? Span.Style.STRING : Span.Style.COMMENT;
            }
            if (inner == DOUBLE_QUOTED || inner == SINGLE_QUOTED) {
                return Span.Style.STRING;
            }
            if (inner == START) {
                return Span.Style.PLAIN;
            }
            if ("<>/=?!".indexOf(c) >= 0) {
                return Span.Style.PUNCTUATION;
            }
            return after == NAME ? Span.Style.TAG : Span.Style.KEY;
        }
    };

    public static final int START = 0;

    abstract int next(int state, int c);

    abstract Span.Style style(int before, int c, int after);

    public int stateAfter(int state, byte[] bytes, int from, int to) {
        int current = state;
        for (int i = from; this != PLAIN && i < to; i++) {
            current = next(current, bytes[i] & 0xff);
        }
        return current;
    }

    /** Spans that cover the text, given the state at its start. */
    public List<Span> spans(String text, int startState) {
        List<Span> spans = new ArrayList<>();
        int state = startState;
        int start = 0;
        Span.Style current = Span.Style.PLAIN;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int after = next(state, c);
            Span.Style style = style(state, c, after);
            state = after;
            if (style != current && i > start) {
                spans.add(span(text, start, i, current));
                start = i;
            }
            current = style;
        }
        if (start < text.length()) {
            spans.add(span(text, start, text.length(), current));
        }
        return spans;
    }

    private Span span(String text, int start, int end, Span.Style style) {
        if (this == JAVASCRIPT && style == Span.Style.LITERAL && !JavaScriptLexer.isKeyword(text, start, end)) {
            return new Span(start, end, text.startsWith("(", end) ? Span.Style.KEY : Span.Style.PLAIN);
        }
        if (this == GRAPHQL && style == Span.Style.LITERAL) {
            return new Span(start, end, GraphQlLexer.wordStyle(text, start, end));
        }
        int next = end;
        while (style == Span.Style.STRING && next < text.length() && text.charAt(next) == ' ') {
            next++;
        }
        boolean key = this == JSON && style == Span.Style.STRING && text.startsWith(":", next);
        return new Span(start, end, key ? Span.Style.KEY : style);
    }
}
