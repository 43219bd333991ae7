package dev.sello.checks;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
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
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XPath 1.0 expression. A name without a prefix matches in any namespace, and a prefix means what the document says. */
final class XmlQuery {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*+";
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*+'|\"[^\"]*+\"|(?<name>\\$?" + NAME + "(?::(?:\\*|" + NAME + "))?)(?<call>\\s*+(?:\\(|::))?|\\S");

    private XmlQuery() {}

    /** Reads no external entity and no external DTD. */
    static Document parse(String xml) {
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

    static void requireValid(String expression) {
        find(expression, parse("<a/>"));
    }

    /** Nodes give the list of their texts, and a function its one value. */
    static Matches find(String expression, Document document) {
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(new Prefixes(document));
        XPathEvaluationResult<?> result;
        try {
            result = xpath.evaluateExpression(inAnyNamespace(expression), document);
        } catch (XPathExpressionException | RuntimeException e) {
            throw new Failure(Kind.USAGE, "It is not valid XPath 1.0.", "");
        }
        List<JsonValue> found = new ArrayList<>();
        if (result.value() instanceof XPathNodes nodes) {
            nodes.forEach(node -> found.add(JsonValue.ofText(
                    (node instanceof Document ? document.getDocumentElement() : node).getTextContent())));
            return new Matches(found, false);
        }
        if (result.value() instanceof String text) {
            found.add(JsonValue.ofText(text));
        } else {
            Takes.parse(
                            result.value() instanceof Double number && Double.isFinite(number)
                                    ? BigDecimal.valueOf(number)
                                            .stripTrailingZeros()
                                            .toPlainString()
                                    : result.value().toString())
                    .ifPresent(found::add);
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
