package dev.sello.runner.report;

import com.google.common.html.HtmlEscapers;
import dev.sello.content.page.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Writes HTML from markup that is a literal and values that are always escaped, so that no value can become markup. */
final class Page {
    private final Writer out;

    Page(Writer out) {
        this.out = out;
    }

    /** Each {@code {}} in the markup takes the next value, as text or inside a quoted attribute. */
    void put(String markup, String... values) throws IOException {
        int from = 0;
        for (String value : values) {
            int gap = markup.indexOf("{}", from);
            out.write(markup, from, gap - from);
            out.write(HtmlEscapers.htmlEscaper().escape(Printable.of(value.replace("\r\n", "\n"))));
            from = gap + 2;
        }
        out.write(markup, from, markup.length() - from);
    }

    static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
