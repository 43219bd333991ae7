package dev.sello.content;

import dev.sello.problem.Flaw;
import dev.sello.request.Placeholder;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the first error in a JSON or XML body whose placeholders are not filled in. */
public final class BodyFlaws {
    private BodyFlaws() {}

    public static List<Flaw> in(String text, Syntax syntax) {
        if (text.isBlank()) {
            return List.of();
        }
        return switch (syntax) {
            case JSON ->
                JsonFlaw.in(covered(text, JsonFlaw.PLACEHOLDER)).stream().toList();
            case XML -> inXml(text).stream().toList();
            default -> List.of();
        };
    }

    /** The text with each placeholder written over, so that positions stay as they are. */
    private static String covered(String text, char cover) {
        char[] chars = text.toCharArray();
        Placeholder.in(text).forEach(found -> Arrays.fill(chars, found.start(), found.end(), cover));
        return new String(chars);
    }

    private static Optional<Flaw> inXml(String text) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.newSAXParser().parse(new InputSource(new StringReader(covered(text, 'x'))), new DefaultHandler());
            return Optional.empty();
        } catch (SAXParseException e) {
            int at = offset(text, e.getLineNumber(), e.getColumnNumber());
            // What a placeholder stands for may be just what the parser misses there.
            boolean excused = Placeholder.in(text).stream().anyMatch(found -> found.start() <= at && at <= found.end());
            return excused ? Optional.empty() : Optional.of(wordAt(text, at, String.valueOf(e.getMessage())));
        } catch (SAXException | IOException e) {
            return Optional.of(wordAt(text, 0, "This is not well-formed XML."));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int offset(String text, int line, int column) {
        int start = 0;
        for (int i = 1; i < line && text.indexOf('\n', start) >= 0; i++) {
            start = text.indexOf('\n', start) + 1;
        }
        return Math.min(text.length(), start + Math.max(0, column - 1));
    }

    private static Flaw wordAt(String text, int at, String message) {
        int start = Math.min(at, text.length() - 1);
        while (start > 0 && Character.isWhitespace(text.charAt(start))) {
            start--;
        }
        int end = start + 1;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return new Flaw(start, end, message);
    }
}
