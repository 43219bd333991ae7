package dev.sello.content.format;

import java.io.IOException;
import java.util.Optional;

/** Indents XML between tags. Once an element has shown text, the rest of it is left alone, since its spacing matters. */
final class XmlFormatter {
    private static final int NO_TEXT = Integer.MAX_VALUE;
    private static final int MAX_HELD_SPACE = 65_536;

    private final Pipe pipe;
    private final int indent;
    private final StringBuilder space = new StringBuilder();
    private int depth;
    private int textDepth = NO_TEXT;
    private boolean justOpened;
    private boolean started;

    XmlFormatter(Pipe pipe, int indent) {
        this.pipe = pipe;
        this.indent = indent;
    }

    Optional<Formatting.Reason> run() throws IOException {
        for (int c = pipe.peek(); c >= 0; c = pipe.peek()) {
            if (Pipe.isSpace(c) && space.length() < MAX_HELD_SPACE) {
                space.append((char) c);
                pipe.skip();
            } else if (depth == 0 && (c != '<' || pipe.startsWith("</"))) {
                keepSpace();
                return Optional.of(Formatting.Reason.INVALID);
            } else if (!((c != '<' || pipe.startsWith("<![CDATA[")) ? text(c) : markup())) {
                return Optional.of(Formatting.Reason.UNFINISHED);
            } else if (depth > Formatting.MAX_DEPTH) {
                return Optional.of(Formatting.Reason.TOO_DEEP);
            }
        }
        return depth == 0 ? Optional.empty() : Optional.of(Formatting.Reason.UNFINISHED);
    }

    private boolean text(int first) throws IOException {
        keepSpace();
        textDepth = Math.min(textDepth, depth);
        return first == '<' ? copyThrough("]]>") : pipe.copyUntil('<', '<') >= 0;
    }

    private boolean markup() throws IOException {
        boolean closing = pipe.startsWith("</");
        if (textDepth != NO_TEXT || (closing && justOpened)) {
            keepSpace();
        } else if (started) {
            pipe.newLine((closing ? depth - 1 : depth) * indent);
        }
        space.setLength(0);
        started = true;
        justOpened = false;
        if (closing) {
            depth--;
            textDepth = depth < textDepth ? NO_TEXT : textDepth;
            return copyThrough(">");
        }
        if (pipe.startsWith("<!--")) {
            return copyThrough("-->");
        }
        return pipe.startsWith("<?") ? copyThrough("?>") : tag(pipe.startsWith("<!"));
    }

    private boolean tag(boolean declaration) throws IOException {
        int quote = 0;
        int brackets = 0;
        int previous = 0;
        for (int c = pipe.peek(); c >= 0; c = pipe.peek()) {
            pipe.copy();
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (declaration && (c == '[' || c == ']')) {
                brackets += c == '[' ? 1 : -1;
            } else if (c == '>' && brackets <= 0) {
                justOpened = !declaration && previous != '/';
                depth += justOpened ? 1 : 0;
                return true;
            }
            previous = c;
        }
        return false;
    }

    private boolean copyThrough(String ending) throws IOException {
        while (pipe.copyUntil(ending.charAt(0), ending.charAt(0)) >= 0) {
            boolean ends = pipe.startsWith(ending);
            for (int i = 0; i < (ends ? ending.length() : 1); i++) {
                pipe.copy();
            }
            if (ends) {
                return true;
            }
        }
        return false;
    }

    private void keepSpace() throws IOException {
        for (int i = 0; i < space.length(); i++) {
            pipe.write(space.charAt(i));
        }
        space.setLength(0);
    }
}
