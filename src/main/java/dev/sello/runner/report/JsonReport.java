package dev.sello.runner.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sello.checks.CheckResult;
import dev.sello.openapi.Operation;
import dev.sello.platform.text.Json;
import dev.sello.runner.Coverage;
import dev.sello.send.SentFirst;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run as JSON. Its keys are a promise to scripts. */
public final class JsonReport {
    private JsonReport() {}

    static void write(RunLog log, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeNumberField("total", log.total());
            json.writeNumberField("passed", log.passed());
            json.writeNumberField("failed", log.failed());
            json.writeNumberField("skipped", log.skipped());
            json.writeNumberField("timeMs", log.time().toMillis());
            json.writeNumberField("iterations", log.iterations());
            json.writeFieldName("coverage");
            Json.write(json, log.coverage().stream().map(JsonReport::coverage).toList());
            json.writeFieldName("timings");
            Json.write(
                    json,
                    log.timings().stream()
                            .map(timings -> timings(timings, log.names()))
                            .toList());
            json.writeArrayFieldStart("requests");
            for (int index = 0; index < log.size(); index++) {
                Json.write(json, request(log.row(index), log.names()));
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static Map<String, @Nullable Object> request(RunRow row, RunNames names) {
        return Json.object(
                "name",
                names.of(row.file()),
                "file",
                row.file().toString(),
                "method",
                row.method(),
                "url",
                row.url(),
                "status",
                row.status() == 0 ? null : row.status(),
                "timeMs",
                row.time().toMillis(),
                "passed",
                row.passed(),
                "skipped",
                row.skipped(),
                "error",
                row.error(),
                "checks",
                checks(row.checks()),
                "sentFirst",
                sentFirst(row.sentFirst()),
                "iteration",
                row.iteration() + 1,
                "tries",
                row.tries(),
                "graphQlErrors",
                row.graphQlErrors());
    }

    private static Map<String, @Nullable Object> timings(Timings timings, RunNames names) {
        return Json.object(
                "name",
                names.of(timings.file()),
                "file",
                timings.file().toString(),
                "count",
                timings.count(),
                "minMs",
                timings.min().toMillis(),
                "p50Ms",
                timings.p50().toMillis(),
                "p95Ms",
                timings.p95().toMillis(),
                "p99Ms",
                timings.p99().toMillis(),
                "maxMs",
                timings.max().toMillis());
    }

    private static Map<String, @Nullable Object> coverage(Coverage coverage) {
        return Json.object(
                "document",
                coverage.file(),
                "total",
                coverage.total(),
                "called",
                operations(coverage.called()),
                "notCalled",
                operations(coverage.notCalled()));
    }

    private static List<Map<String, @Nullable Object>> operations(List<Operation> operations) {
        return operations.stream()
                .map(operation -> Json.object(
                        "method",
                        operation.method().toUpperCase(Locale.ROOT),
                        "path",
                        operation.path(),
                        "operationId",
                        operation.id().isEmpty() ? null : operation.id()))
                .toList();
    }

    public static List<Map<String, @Nullable Object>> checks(List<CheckResult> checks) {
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
