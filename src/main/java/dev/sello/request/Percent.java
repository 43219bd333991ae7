package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.HexFormat;

/** Percent-encoding as UTF-8, in the strictness that each part of a request needs. */
public final class Percent {
    private static final String UNRESERVED = "-._~";

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Percent() {}

    /** A typed path or query: only what a URL cannot hold is encoded. */
    public static String url(String text) {
        return encode(text, UNRESERVED + "!$&'()*+,;=:@/?[]", true);
    }

    /** A form that is typed as text: like a URL, but it has no fragment. */
    public static String formText(String text) {
        return encode(text, UNRESERVED + "!#$&'()*+,;=:@/?[]", true);
    }

    /** A variable's value inside a query value. Escapes that it already has are kept. */
    public static String queryValue(String text) {
        return encode(text, UNRESERVED, true);
    }

    /** A plain value from a table cell, kept readable where no server gives the character a meaning. */
    static String cell(String text) {
        return encode(text, UNRESERVED + "!$'()*,:@/?[]", false);
    }

    public static String component(String text) {
        return encode(text, UNRESERVED, false);
    }

    public static String form(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** Decodes escapes, and leaves a {@code %} that starts none. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            if (isEscape(bytes, i)) {
                out.write(HexFormat.fromHexDigit(bytes[i + 1]) * 16 + HexFormat.fromHexDigit(bytes[i + 2]));
                i += 3;
            } else {
                out.write(bytes[i++]);
            }
        }
        return out.toString(UTF_8);
    }

    /** Decodes a name or value of a query or form, where {@code +} is a space. */
    public static String decodeForm(String text) {
        return decode(text.replace('+', ' '));
    }

    private static String encode(String text, String safe, boolean keepEscapes) {
        byte[] bytes = text.getBytes(UTF_8);
        StringBuilder out = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; i++) {
            byte b = bytes[i];
            if (b > 0
                    && (Character.isLetterOrDigit(b) || safe.indexOf(b) >= 0 || (keepEscapes && isEscape(bytes, i)))) {
                out.append((char) b);
            } else {
                HEX.toHexDigits(out.append('%'), b);
            }
        }
        return out.toString();
    }

    private static boolean isEscape(byte[] bytes, int at) {
        return bytes[at] == '%'
                && at + 2 < bytes.length
                && HexFormat.isHexDigit(bytes[at + 1] & 0xff)
                && HexFormat.isHexDigit(bytes[at + 2] & 0xff);
    }
}
