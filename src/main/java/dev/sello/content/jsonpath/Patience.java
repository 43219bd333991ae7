package dev.sello.content.jsonpath;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.time.Duration;

/** Ends work that has run away, such as a regex that backtracks without end. Its time starts when it is made. */
public final class Patience {
    private static final int STEPS_BETWEEN_LOOKS = 256;
    private final String subject;
    private final Duration allowed;
    private final long started = System.nanoTime();
    private int steps;

    /** The subject starts the failure's message, as in "The regex". */
    public Patience(String subject, Duration allowed) {
        this.subject = subject;
        this.allowed = allowed;
    }

    void step() {
        if (++steps % STEPS_BETWEEN_LOOKS == 0 && System.nanoTime() - started > allowed.toNanos()) {
            throw new Failure(Kind.USAGE, subject + " took longer than " + allowed.toSeconds() + " s.", "");
        }
    }

    /** The text, for a matcher that must stop in time. */
    public CharSequence watch(String text) {
        return new CharSequence() {
            @Override
            public char charAt(int index) {
                step();
                return text.charAt(index);
            }

            @Override
            public int length() {
                return text.length();
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return text.subSequence(start, end);
            }

            @Override
            public String toString() {
                return text;
            }
        };
    }
}
