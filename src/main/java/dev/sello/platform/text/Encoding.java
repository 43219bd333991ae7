package dev.sello.platform.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a text file was stored, so that it can be stored the same way again. */
public enum Encoding {
    UTF8(UTF_8, false),
    UTF8_BOM(UTF_8, true),
    UTF16_LE(StandardCharsets.UTF_16LE, false),
    UTF16_LE_BOM(StandardCharsets.UTF_16LE, true),
    UTF16_BE(StandardCharsets.UTF_16BE, false),
    UTF16_BE_BOM(StandardCharsets.UTF_16BE, true),
    WINDOWS_1252(ISO_8859_1, false);

    /** Bytes 80 to 9F. The five that Java's own decoder drops stand for themselves, so every file round-trips. */
    private static final String WINDOWS_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

    private static final char BYTE_ORDER_MARK = '\ufeff';

    private final String charsetName;
    private final boolean marked;

    Encoding(Charset charset, boolean marked) {
        this.charsetName = charset.name();
        this.marked = marked;
    }

    /** What the first bytes announce. Text that then fails to decode as UTF-8 is windows-1252. */
    static Encoding announcedBy(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF8;
        }
        int first = bytes[0] & 0xff;
        int second = bytes[1] & 0xff;
        if (first == 0xef && second == 0xbb && bytes.length > 2 && (bytes[2] & 0xff) == 0xbf) {
            return UTF8_BOM;
        }
        if (first == 0xff && second == 0xfe) {
            return UTF16_LE_BOM;
        }
        if (first == 0xfe && second == 0xff) {
            return UTF16_BE_BOM;
        }
        if ((first == 0) != (second == 0)) {
            return second == 0 ? UTF16_LE : UTF16_BE;
        }
        return UTF8;
    }

    String decode(byte[] bytes) throws CharacterCodingException {
        String text = Charset.forName(charsetName)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
        if (this != WINDOWS_1252) {
            return marked ? text.substring(1) : text;
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 0x80 && chars[i] < 0xa0) {
                chars[i] = WINDOWS_EXTRAS.charAt(chars[i] - 0x80);
            }
        }
        return new String(chars);
    }

    /** Text that windows-1252 cannot hold is stored as UTF-8 rather than lost. */
    public byte[] encode(String text) {
        if (this != WINDOWS_1252) {
            return (marked ? BYTE_ORDER_MARK + text : text).getBytes(Charset.forName(charsetName));
        }
        if (!holds(text)) {
            return text.getBytes(UTF_8);
        }
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int extra = WINDOWS_EXTRAS.indexOf(text.charAt(i));
            bytes[i] = (byte) (extra < 0 ? text.charAt(i) : 0x80 + extra);
        }
        return bytes;
    }

    boolean holds(String text) {
        return this != WINDOWS_1252
                || text.chars().allMatch(c -> c < 0x80 || (c >= 0xa0 && c <= 0xff) || WINDOWS_EXTRAS.indexOf(c) >= 0);
    }
}
