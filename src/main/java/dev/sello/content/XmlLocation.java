package dev.sello.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.bytes.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The element or attribute at a position in an XML text.
 *
 * @param path its XPath, without prefixes
 * @param text its text, or null for an element that holds other elements
 */
public record XmlLocation(
        String path, String name, @Nullable String text) {
    private static final int LONGEST_TEXT = 32 << 20;
    private static final Pattern TOKEN = Pattern.compile(
            "<!--.*?(?:-->|\\z)|<!\\[CDATA\\[(?<data>.*?)(?:]]>|\\z)|<[?!][^>]*+>?|(?<close></[^>]*+>?)"
                    + "|<(?<name>[^\\s/<>]++)(?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+')*+>|(?<text>[^<]++)",
            Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
    private static final Pattern ENTITY = Pattern.compile("&(?:#([0-9]{1,6})|#x(\\p{XDigit}{1,5})|(\\w++));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private static final class Element {
        final @Nullable Element parent;
        final String name;
        final int number;
        final Map<String, Integer> children = new HashMap<>();
        final StringBuilder text = new StringBuilder();

        Element(@Nullable Element parent, String name) {
            this.parent = parent;
            this.name = name;
            number = parent == null ? 1 : parent.children.merge(name, 1, Integer::sum);
        }

        String path() {
            Deque<String> steps = new ArrayDeque<>();
            for (Element step = this; step.parent != null; step = step.parent) {
                steps.push("/" + step.name
                        + (step.parent.children.getOrDefault(step.name, 0) > 1 ? "[" + step.number + "]" : ""));
            }
            return String.join("", steps);
        }
    }

    /** The text is in UTF-8, and the position counts its bytes. */
    public static Optional<XmlLocation> at(Bytes bytes, long position) {
        if (bytes.size() > LONGEST_TEXT) {
            return Optional.empty();
        }
        int at = new String(bytes.slice(0, (int) position), UTF_8).length();
        Matcher token = TOKEN.matcher(new String(bytes.slice(0, LONGEST_TEXT), UTF_8));
        Element current = new Element(null, "");
        Element found = null;
        MatchResult attribute = null;
        while (token.find()) {
            boolean opens = token.group("name") != null;
            if (opens) {
                current = new Element(current, localName(token.group("name")));
            } else if (token.group("text") != null) {
                current.text.append(decode(token.group()));
            } else if (token.group("data") != null) {
                current.text.append(token.group("data"));
            }
            if (found == null
                    && token.end() > at
                    && current.parent != null
                    && !token.group().isBlank()) {
                found = current;
                attribute = opens ? attributeAt(token.group(), at - token.start()) : null;
            }
            if (current.parent != null
                    && (token.group("close") != null || (opens && token.group().endsWith("/>")))) {
                current = current.parent;
            }
        }
        return found == null ? Optional.empty() : Optional.of(of(found, attribute));
    }

    private static XmlLocation of(Element element, @Nullable MatchResult attribute) {
        if (attribute == null) {
            return new XmlLocation(
                    element.path(), element.name, element.children.isEmpty() ? element.text.toString() : null);
        }
        String name = localName(attribute.group(1));
        String quoted = attribute.group(2);
        return new XmlLocation(
                element.path() + (name.equals(attribute.group(1)) ? "/@" + name : "/@*[local-name()='" + name + "']"),
                name,
                decode(quoted.substring(1, quoted.length() - 1).replaceAll("\\s", " ")));
    }

    private static @Nullable MatchResult attributeAt(String tag, int at) {
        return ATTRIBUTE
                .matcher(tag)
                .results()
                .filter(match -> match.start() < at
                        && at <= match.end()
                        && !match.group(1).matches("xmlns(:.*)?"))
                .findFirst()
                .orElse(null);
    }

    private static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private static String decode(String text) {
        return ENTITY.matcher(text.replace("\r\n", "\n"))
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(3) != null
                                ? ENTITIES.getOrDefault(match.group(3), match.group())
                                : Character.toString(
                                        match.group(1) != null
                                                ? Integer.parseInt(match.group(1))
                                                : Integer.parseInt(match.group(2), 16))));
    }
}
