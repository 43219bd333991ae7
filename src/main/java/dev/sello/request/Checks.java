package dev.sello.request;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a response should be like, and what to keep from it. An empty text means that nothing is expected.
 *
 * @param headers each header should contain its row's text
 * @param json each JSONPath should equal its row's JSON text
 */
public record Checks(
        String status,
        String maxMillis,
        String bodyContains,
        List<Field> headers,
        List<Field> json,
        List<Capture> captures) {
    public static final Checks NONE = new Checks("", "", "", List.of(), List.of(), List.of());

    /** The places that a value can be captured from, by their names in the file. */
    public static final List<String> SOURCES = List.of("json", "header", "cookie", "regex");

    /** A variable that takes its value from the response. */
    public record Capture(String name, String source, String expression) {}

    public Checks {
        headers = List.copyOf(headers);
        json = List.copyOf(json);
        captures = List.copyOf(captures);
    }

    public long count() {
        return Stream.of(status, maxMillis, bodyContains)
                        .filter(text -> !text.isEmpty())
                        .count()
                + headers.size()
                + json.size()
                + captures.size();
    }

    public boolean needsBody() {
        return !bodyContains.isEmpty()
                || !json.isEmpty()
                || captures.stream()
                        .anyMatch(capture -> capture.source.equals("json") || capture.source.equals("regex"));
    }

    public Checks withBasics(String newStatus, String newMaxMillis, String newBodyContains) {
        return new Checks(newStatus, newMaxMillis, newBodyContains, headers, json, captures);
    }

    public Checks withHeaders(List<Field> rows) {
        return new Checks(status, maxMillis, bodyContains, rows, json, captures);
    }

    public Checks withJson(List<Field> rows) {
        return new Checks(status, maxMillis, bodyContains, headers, rows, captures);
    }

    public Checks withCaptures(List<Capture> rows) {
        return new Checks(status, maxMillis, bodyContains, headers, json, rows);
    }

    @Override
    public String toString() {
        return "Checks[" + count() + "]";
    }

    /** These after an outer folder's. Where both give a status, a time or a text, the nearer one counts. */
    public Checks after(Checks outer) {
        return new Checks(
                status.isEmpty() ? outer.status : status,
                maxMillis.isEmpty() ? outer.maxMillis : maxMillis,
                bodyContains.isEmpty() ? outer.bodyContains : bodyContains,
                Stream.concat(outer.headers.stream(), headers.stream()).toList(),
                Stream.concat(outer.json.stream(), json.stream()).toList(),
                captures);
    }
}
