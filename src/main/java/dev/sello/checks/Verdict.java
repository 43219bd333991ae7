package dev.sello.checks;

import dev.sello.problem.Failure;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.SecretNames;
import java.util.function.Supplier;

/** How a check came out, before its secrets are masked. */
public record Verdict(String subject, String expected, Seen seen) {
    private static final int LONGEST_SHOWN = 200;
    private static final int LONGEST_DIFFERENCE = 600;

    /** How much of what was seen may be shown. */
    public enum Exposure {
        /** Sello's own words and figures. */
        OWN_WORDS,
        /** The server's text, in which known secrets are masked. */
        ANSWER,
        /** The same, where even a very short secret is no coincidence, since the check compares with one. */
        COMPARED_WITH_SECRET,
        /** The value of something named like a credential. */
        CREDENTIAL;

        static Exposure of(String subject, boolean comparesWithSecret) {
            return SecretNames.isName(subject.replace("/text()", ""))
                    ? CREDENTIAL
                    : comparesWithSecret ? COMPARED_WITH_SECRET : ANSWER;
        }
    }

    /** What a check found. */
    public record Seen(boolean passed, String actual, Exposure exposure, String difference) {
        public Seen(boolean passed, String actual, Exposure exposure) {
            this(passed, actual, exposure, "");
        }

        static Seen nothing(boolean passed) {
            return new Seen(passed, "nothing", Exposure.OWN_WORDS);
        }

        @Override
        public String toString() {
            return "Seen[" + passed + "]";
        }
    }

    /** A check that cannot be evaluated fails, with the reason. */
    static Verdict of(String subject, String expected, Supplier<Seen> look) {
        try {
            return new Verdict(subject, expected, look.get());
        } catch (Failure failure) {
            return unseen(subject, expected, failure.problem().message());
        } catch (StackOverflowError tooDeep) {
            return unseen(subject, expected, "The expression recurses too deeply.");
        }
    }

    private static Verdict unseen(String subject, String expected, String reason) {
        return new Verdict(subject, expected, new Seen(false, "nothing (" + reason + ")", Exposure.ANSWER));
    }

    public CheckResult masked(Redactor redactor) {
        String actual =
                switch (seen.exposure()) {
                    case OWN_WORDS -> seen.actual();
                    case ANSWER -> shown(seen.actual(), redactor);
                    case COMPARED_WITH_SECRET -> shown(redactor.redact(seen.actual()), redactor);
                    case CREDENTIAL -> Field.MASK;
                };
        String difference =
                switch (seen.exposure()) {
                    case OWN_WORDS, ANSWER -> seen.difference();
                    case COMPARED_WITH_SECRET -> redactor.redact(seen.difference());
                    case CREDENTIAL -> "";
                };
        return new CheckResult(
                redactor.redactKnown(subject),
                seen.passed(),
                shown(expected, redactor),
                actual,
                shown(difference, redactor, LONGEST_DIFFERENCE));
    }

    /** Shortened only after redacting, so that no half of a secret is left. */
    private static String shown(String full, Redactor redactor) {
        return shown(full, redactor, LONGEST_SHOWN);
    }

    /** Shortened only after redacting, so that no half of a secret is left. */
    private static String shown(String full, Redactor redactor, int longest) {
        String hidden = redactor.redactAnswer(full);
        return hidden.length() > longest ? hidden.substring(0, longest) + "…" : hidden;
    }

    @Override
    public String toString() {
        return "Verdict[" + seen.passed() + "]";
    }
}
