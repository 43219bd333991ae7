package dev.sello.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.checks.CheckResult;
import dev.sello.content.page.Printable;
import dev.sello.platform.text.Json;
import dev.sello.send.SentFirst;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A run as JSON and as JUnit XML. Neither holds a body or a secret. */
public record RunReports(
        List<Path> files,
        List<RunResult> results,
        Duration time,
        Function<Path, String> names,
        Function<Path, String> classes) {
    public long passed() {
        return results.stream()
                .filter(result -> result.passed() && !result.skipped())
                .count();
    }

    public long failed() {
        return results.stream().filter(result -> !result.passed()).count();
    }

    /** By a script, or because the run never came to them. */
    public long skipped() {
        return total() - passed() - failed();
    }
    /** A request that a loop repeats counts each time. */
    public int total() {
        return results.size() + unreached().size();
    }

    private List<Path> unreached() {
        Set<Path> reached = results.stream().map(RunResult::file).collect(Collectors.toSet());
        return files.stream().filter(file -> !reached.contains(file)).toList();
    }

    public static List<?> checks(List<CheckResult> checks) {
        return checks.stream()
                .map(check -> Json.object(
                        "subject",
                        check.subject(),
                        "passed",
                        check.passed(),
                        "expected",
                        check.expected(),
                        "actual",
                        check.actual(),
                        "difference",
                        check.difference()))
                .toList();
    }

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "total",
                total(),
                "passed",
                passed(),
                "failed",
                failed(),
                "skipped",
                skipped(),
                "timeMs",
                time.toMillis(),
                "coverage",
                Coverage.of(results).stream().map(Coverage::json).toList(),
                "requests",
                results.stream()
                        .map(result -> Json.object(
                                "name",
                                names.apply(result.file()),
                                "file",
                                result.file().toString(),
                                "method",
                                result.method(),
                                "url",
                                result.url(),
                                "status",
                                result.status() == 0 ? null : result.status(),
                                "timeMs",
                                result.time().toMillis(),
                                "passed",
                                result.passed() && !result.skipped(),
                                "skipped",
                                result.skipped(),
                                "error",
                                result.problem() == null
                                        ? null
                                        : result.problem().describe(),
                                "checks",
                                checks(result.checks()),
                                "sentFirst",
                                sentFirst(result.sentFirst())))
                        .toList());
    }

    public void writeJunit(OutputStream out) throws IOException {
        long errors =
                results.stream().filter(result -> result.problem() != null).count();
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            for (String element : List.of("testsuites", "testsuite")) {
                start(
                        xml,
                        element,
                        "name",
                        "sello",
                        "tests",
                        total(),
                        "failures",
                        failed() - errors,
                        "errors",
                        errors,
                        "skipped",
                        skipped(),
                        "time",
                        seconds(time));
            }
            for (RunResult result : results) {
                start(
                        xml,
                        "testcase",
                        "name",
                        names.apply(result.file()),
                        "classname",
                        classes.apply(result.file()),
                        "file",
                        result.file(),
                        "time",
                        seconds(result.time()));
                if (result.skipped()) {
                    xml.writeEmptyElement("skipped");
                } else if (!result.passed()) {
                    start(
                            xml,
                            result.problem() == null ? "failure" : "error",
                            "message",
                            result.failures().get(0));
                    xml.writeCharacters(legal(String.join("\n", result.failures())));
                    xml.writeEndElement();
                }
                xml.writeEndElement();
            }
            for (Path file : unreached()) {
                start(xml, "testcase", "name", names.apply(file), "classname", classes.apply(file), "file", file);
                xml.writeEmptyElement("skipped");
                xml.writeEndElement();
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        out.write((text + "\n").getBytes(UTF_8));
    }

    private static void start(XMLStreamWriter xml, String element, Object... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i].toString(), legal(attributes[i + 1].toString()));
        }
    }

    /** XML cannot hold most control characters even when escaped. */
    private static String legal(String text) {
        return Printable.of(text).replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", "?");
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString();
    }

    public static List<Map<String, @Nullable Object>> sentFirst(List<SentFirst> requests) {
        return requests.stream()
                .map(first -> Json.object(
                        "name",
                        first.name(),
                        "method",
                        first.method(),
                        "url",
                        first.url(),
                        "status",
                        first.status(),
                        "timeMs",
                        first.time().toMillis(),
                        "passed",
                        first.passed()))
                .toList();
    }
}
