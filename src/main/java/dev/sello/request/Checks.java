package dev.sello.request;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a response should be like, and what to keep from it. An empty text means that nothing is expected.
 *
 * @param status a code or a class, or several with commas between them
 * @param headers each header should contain its row's text
 * @param json each JSONPath should equal its row's JSON text
 */
public record Checks(
        String status,
        String maxMillis,
        String bodyContains,
        List<Field> headers,
        List<Field> json,
        List<Check> that,
        List<Capture> captures) {
    public static final Checks NONE = new Checks("", "", "", List.of(), List.of(), List.of());

    /** A variable that takes its value from the response. */
    public record Capture(String name, String source, String expression) {}

    public Checks {
        headers = List.copyOf(headers);
        json = List.copyOf(json);
        that = List.copyOf(that);
        captures = List.copyOf(captures);
    }

    public Checks(
            String status,
            String maxMillis,
            String bodyContains,
            List<Field> headers,
            List<Field> json,
            List<Capture> captures) {
        this(status, maxMillis, bodyContains, headers, json, List.of(), captures);
    }

    /** The statuses, of which the response must have one. */
    public List<String> statuses() {
        return status.isEmpty()
                ? List.of()
                : Stream.of(status.split(",", -1)).map(String::strip).toList();
    }

    public long count() {
        return Stream.of(status, maxMillis, bodyContains)
                        .filter(text -> !text.isEmpty())
                        .count()
                + headers.size()
                + json.size()
                + that.size()
                + captures.size();
    }

    public boolean needsBody() {
        return !bodyContains.isEmpty()
                || !json.isEmpty()
                || Stream.concat(
                                that.stream().map(Check::subject),
                                captures.stream().map(Capture::source))
                        .anyMatch(subject -> !subject.equals("header") && !subject.equals("cookie"));
    }

    public Checks withBasics(String newStatus, String newMaxMillis, String newBodyContains) {
        return new Checks(newStatus, newMaxMillis, newBodyContains, headers, json, that, captures);
    }

    public Checks withHeaders(List<Field> rows) {
        return new Checks(status, maxMillis, bodyContains, rows, json, that, captures);
    }

    public Checks withJson(List<Field> rows) {
        return new Checks(status, maxMillis, bodyContains, headers, rows, that, captures);
    }

    public Checks withThat(List<Check> rows) {
        return new Checks(status, maxMillis, bodyContains, headers, json, rows, captures);
    }

    public Checks withCaptures(List<Capture> rows) {
        return new Checks(status, maxMillis, bodyContains, headers, json, that, rows);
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
                Stream.concat(outer.that.stream(), that.stream()).toList(),
                captures);
    }
}
