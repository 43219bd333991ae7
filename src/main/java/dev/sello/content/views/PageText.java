package dev.sello.content.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.format.HtmlFormatter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** What an HTML page says, in reading order. Nothing in it is run or fetched. */
public record PageText(List<Block> blocks, boolean cut) {
    private static final int MOST_BLOCKS = 300;
    private static final int MOST_CHARACTERS = 30_000;
    private static final Set<String> UNSEEN = Set.of("head", "script", "style", "template", "svg", "iframe", "select");
    private static final Set<String> INLINE = Set.of("td", "th", "ins", "del", "button");

    /** How a block is set. */
    public enum Role {
        TITLE,
        HEADING,
        PARAGRAPH,
        ITEM,
        CODE,
        ROW
    }

    /** A run of text that begins on a new line. */
    public record Block(Role role, String text) {}

    /** Reads the start of a long page. */
    public static PageText read(InputStream utf8) throws IOException {
        String html = new String(utf8.readNBytes(HtmlFormatter.MOST_BYTES), UTF_8);
        Collector collector = new Collector();
        Jsoup.parse(html.replace("\ufeff", "")).filter(collector);
        collector.endBlock();
        return new PageText(List.copyOf(collector.blocks), collector.cut || utf8.read() >= 0);
    }

    private static final class Collector implements NodeFilter {
        private final List<Block> blocks = new ArrayList<>();
        private final Deque<Role> roles = new ArrayDeque<>(List.of(Role.PARAGRAPH));
        private final StringBuilder text = new StringBuilder();
        private String marker = "";
        private int room = MOST_CHARACTERS;
        private boolean cut;

        @Override
        public FilterResult head(Node node, int depth) {
            if (node instanceof TextNode words) {
                text.append(roles.element() == Role.CODE ? words.getWholeText() : words.text());
            } else if (node instanceof Element element) {
                if (UNSEEN.contains(element.normalName()) || element.hasAttr("hidden")) {
                    return FilterResult.SKIP_ENTIRELY;
                }
                open(element);
            }
            return cut ? FilterResult.STOP : FilterResult.CONTINUE;
        }

        private void open(Element element) {
            if (element.nameIs("br")) {
                text.append('\n');
            } else if ((element.nameIs("td") || element.nameIs("th"))
                    && !text.toString().isBlank()) {
                text.append(" · ");
            } else if (isBlock(element)) {
                endBlock();
                roles.push(
                        switch (element.normalName()) {
                            case "h1" -> Role.TITLE;
                            case "h2", "h3", "h4", "h5", "h6" -> Role.HEADING;
                            case "li" -> Role.ITEM;
                            case "pre" -> Role.CODE;
                            case "tr" -> Role.ROW;
                            default -> roles.element();
                        });
                if (element.nameIs("li")) {
                    marker = element.parent() != null && element.parent().nameIs("ol")
                            ? (element.elementSiblingIndex() + 1) + ". "
                            : "• ";
                }
            }
        }

        @Override
        public FilterResult tail(Node node, int depth) {
            if (node instanceof Element element && isBlock(element)) {
                endBlock();
                roles.pop();
                marker = element.nameIs("li") ? "" : marker;
            }
            return FilterResult.CONTINUE;
        }

        private static boolean isBlock(Element element) {
            return element.isBlock() && !element.nameIs("br") && !INLINE.contains(element.normalName());
        }

        void endBlock() {
            Role role = roles.element();
            String said = role == Role.CODE
                    ? text.toString().stripTrailing()
                    : text.toString()
                            .replaceAll(" ++", " ")
                            .replace("\n ", "\n")
                            .strip();
            text.setLength(0);
            if (said.isEmpty()) {
                return;
            }
            boolean full = blocks.size() == MOST_BLOCKS || room <= 0;
            cut |= full || said.length() > room;
            if (!full) {
                blocks.add(new Block(role, marker + said.substring(0, Math.min(room, said.length()))));
                room -= said.length();
                marker = "";
            }
        }
    }
}
