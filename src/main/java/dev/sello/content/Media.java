package dev.sello.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.bytes.BulkInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a body is, judged by its content type and its first bytes. */
public record Media(Form form, Syntax syntax, Charset charset, boolean formattable, boolean html) {
    public static final int SAMPLE = 8192;

    private static final Pattern CHARSET =
            Pattern.compile("(?i)(?:charset|^<\\?xml[^>]*encoding)\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** How a body is shown. */
    public enum Form {
        TEXT,
        IMAGE,
        BINARY
    }

    public static Media detect(String contentType, byte[] sample) {
        String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        String start = new String(sample, ISO_8859_1);
        if (start.startsWith("\u0089PNG")
                || start.startsWith("ÿØÿ")
                || start.startsWith("GIF87a")
                || start.startsWith("GIF89a")
                || (type.equals("image/bmp") && start.startsWith("BM"))) {
            return new Media(Form.IMAGE, Syntax.PLAIN, UTF_8, false, false);
        }
        Charset charset = charset(contentType, start, sample);
        String text = new String(sample, charset);
        boolean declaredText = type.startsWith("text/") || type.contains("json") || type.endsWith("xml");
        int controls = controlsIn(text);
        if (declaredText ? controls * 20 > text.length() : text.indexOf(0) >= 0 || controls * 50 > text.length()) {
            return new Media(Form.BINARY, Syntax.PLAIN, UTF_8, false, false);
        }
        String lead = text.replace("\ufeff", "").stripLeading();
        if (type.equals("text/html")) {
            return new Media(Form.TEXT, Syntax.XML, charset, false, lead.startsWith("<"));
        }
        if (type.contains("json") || (!type.endsWith("xml") && lead.matches("(?s)(\\{\\s*\"|\\[\\s*[{\"]).*"))) {
            return new Media(Form.TEXT, Syntax.JSON, charset, true, false);
        }
        boolean xml = type.endsWith("xml") || lead.startsWith("<?xml");
        return new Media(Form.TEXT, xml ? Syntax.XML : Syntax.PLAIN, charset, xml, false);
    }

    private static int controlsIn(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            count += c < ' ' && "\t\n\r\f\u001b".indexOf(c) < 0 ? 1 : 0;
        }
        return count;
    }

    private static Charset charset(String contentType, String start, byte[] sample) {
        if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
            return StandardCharsets.UTF_16;
        }
        if (start.startsWith("ï»¿")) {
            return UTF_8;
        }
        Matcher declared = CHARSET.matcher(contentType.contains("=") ? contentType : "");
        if (!declared.find()) {
            declared = CHARSET.matcher(start.startsWith("<") ? start : "");
        }
        if (declared.reset().find()
                && Character.isLetterOrDigit(declared.group(1).charAt(0))
                && Charset.isSupported(declared.group(1))) {
            return Charset.forName(declared.group(1));
        }
        // Not at the end of input, since the sample may stop inside a character.
        boolean utf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false)
                .isError();
        return utf8 ? UTF_8 : WINDOWS_1252;
    }

    /** Whether it is XML proper. HTML is only coloured like it. */
    public boolean isXml() {
        return syntax == Syntax.XML && formattable;
    }

    public boolean isUtf8() {
        return charset.equals(UTF_8) || charset.equals(US_ASCII);
    }

    /** The same text as UTF-8, converted as it is read. */
    public InputStream asUtf8(InputStream in) {
        if (isUtf8()) {
            return in;
        }
        Reader reader = new InputStreamReader(in, charset);
        return new BulkInputStream() {
            private final char[] chars = new char[SAMPLE + 1];
            private InputStream converted = InputStream.nullInputStream();

            @Override
            protected int readSome(byte[] into, int offset, int length) throws IOException {
                if (converted.available() == 0) {
                    int count = reader.read(chars, 0, SAMPLE);
                    if (count < 0) {
                        return -1;
                    }
                    if (Character.isHighSurrogate(chars[count - 1])) {
                        count += Math.max(0, reader.read(chars, count, 1));
                    }
                    converted = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
                }
                return converted.read(into, offset, length);
            }
        };
    }
}
