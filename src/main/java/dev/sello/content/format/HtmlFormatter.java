package dev.sello.content.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Indents HTML as a browser reads it, so tags that were left open are closed. Preformatted text is kept. */
public final class HtmlFormatter {
    public static final int MOST_BYTES = 2 << 20;
    public static final String TOO_LARGE = "HTML is indented up to the limit of 2 MiB, so this is shown as it came.";

    private static final Pattern WHOLE_PAGE = Pattern.compile("(?i)<(?:!doctype|html|head|body)[\\s>]");

    private HtmlFormatter() {}

    /** The UTF-8 text indented, or as it came if it is over the limit. */
    public static InputStream indent(InputStream html, int indent) throws IOException {
        byte[] start = html.readNBytes(MOST_BYTES + 1);
        return start.length > MOST_BYTES
                ? new SequenceInputStream(new ByteArrayInputStream(start), html)
                : new ByteArrayInputStream(
                        indent(new String(start, UTF_8), indent).getBytes(UTF_8));
    }

    private static String indent(String source, int indent) {
        String html = source.startsWith("\ufeff") ? source.substring(1) : source;
        boolean whole = WHOLE_PAGE.matcher(html).find();
        Document page = Jsoup.parse(whole ? html : "");
        page.outputSettings().indentAmount(indent).maxPaddingWidth(80);
        // A template may hold any fragment, a table's rows too, and adds nothing around it.
        Element root = whole ? page : page.body().appendElement("template").html(html);
        return root.html();
    }
}
