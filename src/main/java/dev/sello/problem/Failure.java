package dev.sello.problem;

import java.util.List;

/** Carries problems to the front that shows them. It has no cause, since library messages may quote secrets. */
public final class Failure extends RuntimeException {
    private final List<Problem> problems;

    public Failure(List<Problem> problems) {
        super(problems.get(0).describe());
        this.problems = List.copyOf(problems);
    }

    public Failure(Problem problem) {
        this(List.of(problem));
    }

    public Failure(Kind kind, String message, String hint) {
        this(new Problem(kind, message, hint));
    }

    public Failure(Kind kind, Place place, String message, String hint) {
        this(new Problem(kind, place, message, hint));
    }

    /** The problem in any throwable. An unforeseen one is named by its type and origin, never by its message. */
    public static Problem problemOf(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure.problem();
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Problem(Kind.USAGE, "Sello ran out of memory.", "Allow more, as in SELLO_OPTS=-Xmx4g.");
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        String origin = trace.length == 0 ? "" : " at " + trace[0];
        return new Problem(
                Kind.USAGE, "Internal error: " + thrown.getClass().getName() + origin + ".", "Please report it.");
    }

    /** Gives the window a next step of its own. */
    public Failure inWindow(String step) {
        return new Failure(
                problems.stream().map(problem -> problem.inWindow(step)).toList());
    }

    public Problem problem() {
        return problems.get(0);
    }

    public List<Problem> problems() {
        return problems;
    }
}
