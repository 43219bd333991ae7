package dev.sello.request;

/**
 * A request with its variables filled in, twice: as it is sent, and as it may be shown. Both have the same rows in
 * the same order, all active, and a row is marked secret if it holds one.
 */
public record Resolved(Request wire, Request shown, Redactor redactor) {
    @Override
    public String toString() {
        return shown.method() + " " + shown.url();
    }
}
