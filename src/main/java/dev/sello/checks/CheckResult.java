package dev.sello.checks;

/**
 * How one expectation or capture came out. Its texts hold no known secret.
 *
 * @param subject what was looked at, as in "status" or "capture TOKEN"
 */
public record CheckResult(String subject, boolean passed, String expected, String actual) {
    public String describe() {
        return subject + ": expected " + expected + ", got " + actual;
    }
}
