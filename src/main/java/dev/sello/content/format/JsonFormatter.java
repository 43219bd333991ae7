package dev.sello.content.format;

import java.io.IOException;
import java.util.Optional;

/** Indents JSON, and checks its grammar on the way. A sequence of documents, as in JSON Lines, is fine. */
final class JsonFormatter {
    private enum Expect {
        VALUE,
        KEY,
        COLON,
        COMMA,
        DOCUMENT,
        LINE,
        END
    }

    private final Pipe pipe;
    private final int indent;
    private final int[] closers = new int[Formatting.MAX_DEPTH];
    private int depth;
    private Expect expect = Expect.VALUE;
    private boolean justOpened;

    JsonFormatter(Pipe pipe, int indent) {
        this.pipe = pipe;
        this.indent = indent;
    }

    Optional<Formatting.Reason> run() throws IOException {
        for (int c = pipe.peek(); c >= 0; c = pipe.peek()) {
            if (Pipe.isSpace(c)) {
                if (c == '\n' && (expect == Expect.DOCUMENT || expect == Expect.END)) {
                    expect = Expect.LINE;
                }
                pipe.skip();
            } else if (depth == closers.length && (c == '{' || c == '[')) {
                return Optional.of(Formatting.Reason.TOO_DEEP);
            } else if (!token(c)) {
                return Optional.of(pipe.peek() < 0 ? Formatting.Reason.UNFINISHED : Formatting.Reason.INVALID);
            }
        }
        return depth == 0 ? Optional.empty() : Optional.of(Formatting.Reason.UNFINISHED);
    }

    private boolean token(int c) throws IOException {
        if (depth > 0 && c == closers[depth - 1] && (justOpened || expect == Expect.COMMA)) {
            depth--;
            if (!justOpened) {
                pipe.newLine(depth * indent);
            }
            pipe.copy();
            justOpened = false;
            expect = depth == 0 ? Expect.DOCUMENT : Expect.COMMA;
            return true;
        }
        if (justOpened || expect == Expect.LINE || (expect == Expect.DOCUMENT && (c == '{' || c == '['))) {
            pipe.newLine(depth * indent);
            expect = justOpened ? expect : Expect.VALUE;
            justOpened = false;
        }
        if (expect == Expect.VALUE) {
            return value(c);
        }
        if (expect == Expect.KEY && c == '"') {
            expect = Expect.COLON;
            return string();
        }
        if (expect == Expect.COLON && c == ':') {
            pipe.copy();
            pipe.write(' ');
            expect = Expect.VALUE;
            return true;
        }
        if (expect == Expect.COMMA && c == ',') {
            pipe.copy();
            pipe.newLine(depth * indent);
            expect = closers[depth - 1] == '}' ? Expect.KEY : Expect.VALUE;
            return true;
        }
        return false;
    }

    private boolean value(int c) throws IOException {
        if (c == '{' || c == '[') {
            closers[depth++] = c == '{' ? '}' : ']';
            pipe.copy();
            justOpened = true;
            expect = c == '{' ? Expect.KEY : Expect.VALUE;
            return true;
        }
        expect = depth == 0 ? Expect.END : Expect.COMMA;
        return switch (c) {
            case '"' -> string();
            case 't' -> word("true");
            case 'f' -> word("false");
            case 'n' -> word("null");
            default -> number();
        };
    }

    private boolean string() throws IOException {
        pipe.copy();
        for (int stop = pipe.copyUntil('"', '\\'); stop >= 0; stop = pipe.copyUntil('"', '\\')) {
            pipe.copy();
            if (stop == '"') {
                return true;
            }
            if (pipe.peek() >= 0) {
                pipe.copy();
            }
        }
        return false;
    }

    private boolean word(String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            if (pipe.peek() != word.charAt(i)) {
                return false;
            }
            pipe.copy();
        }
        return true;
    }

    private boolean number() throws IOException {
        boolean digits = false;
        for (int c = pipe.peek();
                (c >= '0' && c <= '9') || c == '-' || (digits && (c == '.' || c == '+' || (c | 0x20) == 'e'));
                c = pipe.peek()) {
            digits |= c != '-';
            pipe.copy();
        }
        return digits;
    }
}
