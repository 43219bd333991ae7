package dev.sello.content.xpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XPath 1.0 expression. A name without a prefix matches in any namespace, and a prefix means what the document says. */
public final class XmlQuery {
    private static final int MOST_FILTERED_MEBIBYTES = 8;
    private static final int LONGEST_RESULT = 32 << 20;

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*+";
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*+'|\"[^\"]*+\"|(?<name>\\$?" + NAME + "(?::(?:\\*|" + NAME + "))?)(?<call>\\s*+(?:\\(|::))?|\\S");

    private XmlQuery() {}

    /** Reads no external entity and no external DTD. */
    public static Document parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml.startsWith("\uFEFF") ? xml.substring(1) : xml)));
        } catch (SAXException | IOException e) {
            throw new Failure(Kind.USAGE, "The body is not well-formed XML.", "");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void requireValid(String expression) {
        find(expression, parse("<a/>"));
    }

    /** Nodes give the list of their texts, and a function its one value. */
    public static Matches find(String expression, Document document) {
        return matches(evaluate(expression, document), document);
    }

    /** What a filter found. It is markup if every match is an element. */
    public record Found(String text, boolean markup) {}

    /** Elements as XML and anything else as its text, each on a new line. Empty if nothing matches. */
    public static Optional<Found> select(String expression, Bytes xml) {
        if (xml.size() > MOST_FILTERED_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE,
                    "The XPath filter works on bodies up to the limit of " + MOST_FILTERED_MEBIBYTES + " MiB.",
                    "Use Find, or save the body.");
        }
        Document document = parse(new String(xml.slice(0, (int) xml.size()), UTF_8));
        XPathEvaluationResult<?> result = evaluate(expression, document);
        if (!(result.value() instanceof XPathNodes nodes)) {
            return matches(result, document).value().map(value -> new Found(value.text(), false));
        }
        LSSerializer serializer = ((DOMImplementationLS) document.getImplementation()).createLSSerializer();
        serializer.getDomConfig().setParameter("xml-declaration", false);
        StringJoiner lines = new StringJoiner("\n");
        boolean markup = true;
        for (Node match : nodes) {
            Node node = match instanceof Document ? document.getDocumentElement() : match;
            markup &= node instanceof Element;
            lines.add(node instanceof Element ? serializer.writeToString(node) : node.getTextContent());
            if (lines.length() > LONGEST_RESULT) {
                throw new Failure(Kind.USAGE, "The matches exceed the limit of 32 MiB.", "Narrow the XPath.");
            }
        }
        return nodes.size() == 0 ? Optional.empty() : Optional.of(new Found(lines.toString(), markup));
    }

    private static XPathEvaluationResult<?> evaluate(String expression, Document document) {
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(new Prefixes(document));
        try {
            return xpath.evaluateExpression(inAnyNamespace(expression), document);
        } catch (XPathExpressionException | RuntimeException e) {
            throw new Failure(Kind.USAGE, "It is not valid XPath 1.0.", "");
        }
    }

    private static Matches matches(XPathEvaluationResult<?> result, Document document) {
        List<JsonValue> found = new ArrayList<>();
        if (result.value() instanceof XPathNodes nodes) {
            nodes.forEach(node -> found.add(JsonValue.ofText(
                    (node instanceof Document ? document.getDocumentElement() : node).getTextContent())));
            return new Matches(found, false);
        }
        if (result.value() instanceof String text) {
            found.add(JsonValue.ofText(text));
        } else {
            String literal = result.value() instanceof Double number && Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : result.value().toString();
            JsonValue.parse(literal.getBytes(UTF_8)).ifPresent(found::add);
        }
        return new Matches(found, true);
    }

    /** After a value, a name such as {@code div} or a star is an operator (XPath 1.0, section 3.7). */
    private static String inAnyNamespace(String expression) {
        StringBuilder out = new StringBuilder();
        Matcher token = TOKEN.matcher(expression);
        boolean afterValue = false;
        while (token.find()) {
            String text = token.group();
            if (token.group("call") != null) {
                afterValue = false;
            } else if (token.group("name") != null || text.equals("*")) {
                if (!afterValue && text.matches(NAME)) {
                    text = "*[local-name()='" + text + "']";
                }
                afterValue = !afterValue;
            } else {
                afterValue = "@:([,/|+-=!<>".indexOf(text.charAt(0)) < 0;
            }
            token.appendReplacement(out, Matcher.quoteReplacement(text));
        }
        return token.appendTail(out).toString();
    }

    /** The first declaration of a prefix counts. One that the document does not declare matches nothing. */
    private record Prefixes(Document document) implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            if (prefix.equals(XMLConstants.XML_NS_PREFIX)) {
                return XMLConstants.XML_NS_URI;
            }
            NodeList elements = document.getElementsByTagName("*");
            for (int i = 0; elements.item(i) instanceof Element element; i++) {
                if (element.hasAttribute("xmlns:" + prefix)) {
                    return element.getAttribute("xmlns:" + prefix);
                }
            }
            return "urn:sello:undeclared";
        }

        @Override
        public @Nullable String getPrefix(String uri) {
            return null;
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
            return Collections.emptyIterator();
        }
    }
}
