package dev.sello.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.cli.terminal.Ansi;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.Units;
import dev.sello.content.format.Formatting;
import dev.sello.content.format.HtmlFormatter;
import dev.sello.content.page.Printable;
import dev.sello.http.Head;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** Prints a body for a person at a terminal: decoded, indented and coloured, as it arrives. */
final class PrettyBody extends OutputStream {
    private static final int LONGEST_HELD = 65_536;

    private final Terminal terminal;
    private final Syntax syntax;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private boolean atLineStart = true;

    private PrettyBody(Terminal terminal, Syntax syntax) {
        this.terminal = terminal;
        this.syntax = syntax;
    }

    static void print(Terminal terminal, Head head, InputStream body, int indent) throws IOException {
        byte[] buffer = new byte[Media.SAMPLE];
        byte[] sample = Arrays.copyOf(buffer, Math.max(0, body.read(buffer)));
        Media media = Media.detect(head.contentType(), sample);
        if (media.form() != Media.Form.TEXT) {
            long size = sample.length + body.transferTo(OutputStream.nullOutputStream());
            terminal.println("(" + Units.size(size) + " of binary data; use -o FILE or a pipe to keep it)");
            return;
        }
        try (PrettyBody out = new PrettyBody(terminal, media.syntax())) {
            InputStream text = media.asUtf8(new SequenceInputStream(new ByteArrayInputStream(sample), body));
            if (media.html() && indent > 0) {
                text = HtmlFormatter.indent(text, indent);
            }
            Formatting.format(media.formattable() ? media.syntax() : Syntax.PLAIN, indent, text, out, true);
        }
    }

    @Override
    public void write(int b) {
        held.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        held.write(bytes, offset, length);
    }

    /** Colours need whole lines; plain text needs only whole characters. */
    @Override
    public void flush() {
        byte[] bytes = held.toByteArray();
        int end = bytes.length;
        boolean byLine = syntax != Syntax.PLAIN && bytes.length < LONGEST_HELD;
        while (end > 0
                && (byLine
                        ? bytes[end - 1] != '\n'
                        : (bytes[end - 1] < 0 || bytes[end - 1] == '\r') && end > bytes.length - 4)) {
            end--;
        }
        while (end > 0 && end < bytes.length && (bytes[end] & 0xc0) == 0x80) {
            end--;
        }
        held.reset();
        held.write(bytes, end, bytes.length - end);
        emit(new String(bytes, 0, end, UTF_8));
    }

    private void emit(String text) {
        String safe = Printable.of(text.replace("\r\n", "\n"));
        terminal.print(syntax.spans(safe, Syntax.START).stream()
                .map(span -> Ansi.paint(
                        safe.substring(span.start(), span.end()), Ansi.code(span.style()), terminal.colours()))
                .collect(joining()));
        atLineStart = text.isEmpty() ? atLineStart : text.endsWith("\n");
    }

    @Override
    public void close() {
        emit(held.toString(UTF_8));
        terminal.print(atLineStart ? "" : "\n");
    }
}
