package dev.sello.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Reads a value from a terminal that has its own line editing switched off, since that cuts long lines. */
final class TypedValue {
    private static final String PASTE_START = "\u001b[200~";
    private static final String PASTE_END = "\u001b[201~";
    private static final int END_OF_INPUT = 0x04;
    private static final int ERASE_LINE = 0x15;
    private static final int DELETE = 0x7f;

    private TypedValue() {}

    /** Enter ends it, except within a paste or a PEM block: what was left there would go to the shell. */
    static Optional<String> read(InputStream in) throws IOException {
        StringBuilder bytes = new StringBuilder();
        boolean pasting = false;
        for (int next = in.read(); next != '\n' || pasting || isOpenPem(bytes); next = in.read()) {
            if (next < 0 || (next == END_OF_INPUT && !pasting)) {
                return Optional.empty();
            }
            if (!pasting && next == ERASE_LINE) {
                bytes.setLength(0);
            } else if (!pasting && (next == DELETE || next == '\b')) {
                eraseCharacter(bytes);
            } else {
                bytes.append((char) next);
                pasting ^= dropsSuffix(bytes, pasting ? PASTE_END : PASTE_START);
            }
        }
        return Optional.of(new String(bytes.toString().getBytes(ISO_8859_1), UTF_8));
    }

    private static boolean isOpenPem(StringBuilder text) {
        return text.indexOf("-----BEGIN ") == 0 && text.lastIndexOf("-----END ") < text.lastIndexOf("-----BEGIN ");
    }

    private static boolean dropsSuffix(StringBuilder text, String suffix) {
        int start = text.length() - suffix.length();
        boolean found = start >= 0 && text.indexOf(suffix, start) == start;
        text.setLength(found ? start : text.length());
        return found;
    }

    private static void eraseCharacter(StringBuilder bytes) {
        int last = bytes.length() - 1;
        while (last > 0 && (bytes.charAt(last) & 0xc0) == 0x80) {
            last--;
        }
        bytes.setLength(Math.max(0, last));
    }
}
