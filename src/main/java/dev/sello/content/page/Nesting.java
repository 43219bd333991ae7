package dev.sello.content.page;

import dev.sello.content.Syntax;
import org.jspecify.annotations.Nullable;

/** Follows the objects, arrays or elements of a text byte by byte. A copy resumes from where it was made. */
final class Nesting {
    /** What lies deeper is not told apart, which bounds the memory. */
    private static final int DEEPEST = 500;

    private final boolean xml;
    private int state = Syntax.START;
    private int previous;
    private int tagKind;
    private int tooDeep;
    private boolean inString;
    private boolean escaped;
    private boolean awaitsValue;

    /** Nodes that opened before this position are complete already, and stay as they are. */
    private long ownedFrom;

    Node open = new Node(null, -1, ' ');
    Node aroundLine = open;
    long lineStart;

    /** An object, array or element. The outermost node stands for the text itself. */
    static final class Node {
        final @Nullable Node parent;
        final int depth;
        /** The position of the last byte of what opens it. */
        final long opener;

        final int bracket;
        long children;
        long closingLine = -1;

        Node(@Nullable Node parent, long opener, int bracket) {
            this.parent = parent;
            this.depth = parent == null ? -1 : parent.depth + 1;
            this.opener = opener;
            this.bracket = bracket;
        }
    }

    Nesting(boolean xml) {
        this.xml = xml;
    }

    Nesting copy(long owningFrom) {
        Nesting copy = new Nesting(xml);
        copy.state = state;
        copy.previous = previous;
        copy.tagKind = tagKind;
        copy.tooDeep = tooDeep;
        copy.inString = inString;
        copy.escaped = escaped;
        copy.awaitsValue = awaitsValue;
        copy.ownedFrom = owningFrom;
        copy.open = open;
        copy.aroundLine = aroundLine;
        copy.lineStart = lineStart;
        return copy;
    }

    /** Reads the bytes that are at a position, and tells of each line that starts. */
    void read(byte[] bytes, long position, Runnable onLine) {
        for (int i = 0; i < bytes.length; i++) {
            if (xml) {
                readXml(bytes, i, position + i);
            } else {
                readJson(bytes[i] & 0xff, position + i);
            }
            if (bytes[i] == '\n') {
                lineStart = position + i + 1;
                aroundLine = open;
                onLine.run();
            }
        }
    }

    private void readJson(int c, long position) {
        if (inString) {
            inString = c != '\n' && (escaped || c != '"');
            escaped = inString && !escaped && c == '\\';
        } else if (c == '}' || c == ']') {
            awaitsValue = false;
            leave();
        } else if (c > ' ') {
            if (awaitsValue) {
                countChild();
            }
            inString = c == '"';
            awaitsValue = c == ',' || c == '{' || c == '[';
            if (c == '{' || c == '[') {
                enter(position, c);
            }
        }
    }

    private void readXml(byte[] bytes, int index, long position) {
        int c = bytes[index] & 0xff;
        int before = state;
        state = Syntax.XML.stateAfter(state, bytes, index, index + 1);
        if (before == Syntax.START) {
            tagKind = 0;
        } else if (tagKind == 0) {
            tagKind = c;
        } else if (state == Syntax.START && tagKind == '/') {
            leave();
        } else if (state == Syntax.START && tagKind != '!' && tagKind != '?') {
            countChild();
            if (previous != '/') {
                enter(position, '<');
            }
        }
        previous = c;
    }

    private void countChild() {
        if (tooDeep == 0 && open.opener >= ownedFrom) {
            open.children++;
        }
    }

    private void enter(long position, int bracket) {
        if (open.depth < DEEPEST) {
            open = new Node(open, position, bracket);
        } else {
            tooDeep++;
        }
    }

    private void leave() {
        Node parent = open.parent;
        if (tooDeep > 0) {
            tooDeep--;
        } else if (parent != null) {
            if (open.opener >= ownedFrom) {
                open.closingLine = lineStart;
            }
            open = parent;
        }
    }
}
