package dev.sello.cli.terminal;

import dev.sello.problem.Problem;

/** The exit codes. */
public final class Exit {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    static final int EXCHANGE_FAILED = 3;

    private Exit() {}

    public static int of(Problem problem) {
        return switch (problem.kind()) {
            case UNCAPTURED, SCRIPT -> CHECK_FAILED;
            default -> problem.kind().duringExchange() ? EXCHANGE_FAILED : BAD_INPUT;
        };
    }
}
