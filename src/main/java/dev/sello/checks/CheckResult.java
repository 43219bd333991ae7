package dev.sello.checks;

/**
 * How one expectation or capture came out. Its texts hold no known secret.
 *
 * @param subject what was looked at, as in "status" or "capture TOKEN"
 * @param difference where an object or a list departs from what was expected, and otherwise empty
 */
public record CheckResult(String subject, boolean passed, String expected, String actual, String difference) {
    public String describe() {
        return subject + ": expected " + expected + ", got " + actual
                + (difference.isEmpty() ? "" : " (" + difference + ")");
    }
}
