package dev.sello.content.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.format.Formatting;
import dev.sello.content.format.HtmlFormatter;
import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.page.HexDump;
import dev.sello.content.xpath.XmlQuery;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes the text that stands for a body on screen: decoded, filtered and indented. Closing it frees its files. */
public final class Rendition implements AutoCloseable {
    /** Deep nesting can make indentation a thousand times the size of the text. */
    private static final int MOST_GROWTH = 12;

    private static final long ALWAYS_ALLOWED = 64L << 20;

    private final Path spoolFolder;
    private final Job job;
    private final List<Spool> spools = new ArrayList<>();

    /** The note says why the text is not what was asked for, or is empty. */
    public record Text(Bytes bytes, Syntax syntax, String note) {}

    /** An indent of 0 means as it came; an empty filter means the whole body. */
    public record Wish(int indent, String filter) {}

    public Rendition(Path spoolFolder, Job job) {
        this.spoolFolder = spoolFolder;
        this.job = job;
    }

    /** The listener gets the formatted text as soon as its first part is there, while the rest is still being made. */
    public Text render(Bytes body, Media media, Wish wish, Consumer<Text> early) throws IOException {
        if (media.form() != Media.Form.TEXT) {
            return new Text(new HexDump(body), Syntax.PLAIN, "");
        }
        Bytes text = body;
        if (!media.isUtf8()) {
            Spool decoded = spool();
            media.asUtf8(job.track(body)).transferTo(decoded);
            text = decoded;
        }
        if (!wish.filter().isBlank() && media.syntax() == Syntax.JSON) {
            Optional<String> selected = new JsonQuery(wish.filter()).select(text);
            if (selected.isEmpty()) {
                return noMatch();
            }
            text = Bytes.of(selected.get().getBytes(UTF_8));
        }
        if (!wish.filter().isBlank() && media.isXml()) {
            return selectXml(text, wish);
        }
        if (wish.indent() > 0 && media.html()) {
            return text.size() > HtmlFormatter.MOST_BYTES
                    ? new Text(text, Syntax.XML, HtmlFormatter.TOO_LARGE)
                    : new Text(
                            Bytes.of(HtmlFormatter.indent(job.track(text), wish.indent())
                                    .readAllBytes()),
                            Syntax.XML,
                            "");
        }
        return wish.indent() == 0 || !media.formattable()
                ? new Text(text, media.syntax(), "")
                : indent(text, media.syntax(), wish.indent(), early);
    }

    private static Text noMatch() {
        return new Text(Bytes.of(new byte[0]), Syntax.PLAIN, "Nothing matches the filter.");
    }

    private Text selectXml(Bytes xml, Wish wish) throws IOException {
        XmlQuery.Found found = XmlQuery.select(wish.filter(), xml).orElse(null);
        if (found == null) {
            return noMatch();
        }
        Bytes text = Bytes.of(found.text().getBytes(UTF_8));
        return found.markup() && wish.indent() > 0
                ? indent(text, Syntax.XML, wish.indent(), early -> {})
                : new Text(text, found.markup() ? Syntax.XML : Syntax.PLAIN, "");
    }

    private Text indent(Bytes text, Syntax syntax, int indent, Consumer<Text> early) throws IOException {
        Spool formatted = spool();
        long allowed = Math.max(ALWAYS_ALLOWED, text.size() * MOST_GROWTH);
        OutputStream out = new FilterOutputStream(formatted) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (formatted.size() > allowed) {
                    throw new EOFException();
                }
                boolean first = formatted.size() == 0;
                formatted.write(bytes, offset, length);
                if (first) {
                    early.accept(new Text(formatted, syntax, ""));
                }
            }
        };
        try {
            Formatting.Stop stop = Formatting.format(syntax, indent, job.track(text), out, false)
                    .orElse(null);
            if (stop == null || stop.reason() == Formatting.Reason.UNFINISHED) {
                return new Text(formatted, syntax, stop == null ? "" : stop.describe(syntax) + ".");
            }
            return new Text(text, syntax, stop.describe(syntax) + ", so it is shown as it came.");
        } catch (EOFException tooLarge) {
            return new Text(
                    text,
                    syntax,
                    "Indenting would make it over " + MOST_GROWTH + " times as large, so it is shown as it came.");
        }
    }

    private synchronized Spool spool() {
        job.advance(0, 1);
        Spool spool = new Spool(spoolFolder);
        spools.add(spool);
        return spool;
    }

    @Override
    public synchronized void close() {
        job.cancel();
        spools.forEach(Spool::close);
    }
}
