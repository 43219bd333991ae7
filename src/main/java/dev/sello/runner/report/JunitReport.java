package dev.sello.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.page.Printable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A run as JUnit XML, for CI servers. */
final class JunitReport {
    private static final Pattern NO_CHARACTER = Pattern.compile("[\\x{FFFE}\\x{FFFF}\\p{Cs}]");

    private final RunLog log;
    private final XMLStreamWriter xml;

    private JunitReport(RunLog log, XMLStreamWriter xml) {
        this.log = log;
        this.xml = xml;
    }

    static void write(RunLog log, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            new JunitReport(log, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document();
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
        text.write('\n');
        text.flush();
    }

    private void document() throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        for (String element : List.of("testsuites", "testsuite")) {
            start(element);
            attribute("name", "sello");
            attribute("tests", log.total());
            attribute("failures", log.failed() - log.errors());
            attribute("errors", log.errors());
            attribute("skipped", log.skipped());
            time(log.time());
        }
        percentiles(log.timings());
        for (int index = 0; index < log.size(); index++) {
            result(log.row(index));
        }
        for (RunLog.Unreached request : log.unreached()) {
            startCase(request.file(), request.iteration());
            xml.writeEmptyElement("skipped");
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void percentiles(List<Timings> all) throws XMLStreamException {
        if (all.isEmpty()) {
            return;
        }
        start("properties");
        for (Timings timings : all) {
            String name = log.names().of(timings.file());
            property(name + ".p50Ms", timings.p50());
            property(name + ".p95Ms", timings.p95());
            property(name + ".p99Ms", timings.p99());
        }
        xml.writeEndElement();
    }

    private void property(String name, Duration value) throws XMLStreamException {
        start("property");
        attribute("name", name);
        attribute("value", value.toMillis());
        xml.writeEndElement();
    }

    private void result(RunRow row) throws XMLStreamException {
        startCase(row.file(), row.iteration());
        time(row.time());
        if (row.skipped()) {
            xml.writeEmptyElement("skipped");
        } else if (row.failed()) {
            start(row.error() == null ? "failure" : "error");
            attribute("message", row.failures().get(0));
            xml.writeCharacters(legal(String.join("\n", row.failures())));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void startCase(Path file, int iteration) throws XMLStreamException {
        start("testcase");
        attribute("name", log.names().of(file) + (log.iterations() > 1 ? " [" + (iteration + 1) + "]" : ""));
        attribute("classname", log.names().classOf(file));
        attribute("file", file.toString());
    }

    private void start(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void time(Duration time) throws XMLStreamException {
        attribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
    }

    private void attribute(String name, long value) throws XMLStreamException {
        xml.writeAttribute(name, Long.toString(value));
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value));
    }

    /** XML cannot hold most control characters even when escaped. */
    private static String legal(String text) {
        return NO_CHARACTER.matcher(Printable.of(text)).replaceAll("?");
    }
}
