package dev.sello.cli;

import dev.sello.problem.Kind;
import dev.sello.problem.Problem;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int EXCHANGE_FAILED = 3;

    private Exit() {}

    static int of(Problem problem) {
        return problem.kind().duringExchange()
                ? EXCHANGE_FAILED
                : problem.kind() == Kind.UNCAPTURED ? CHECK_FAILED : BAD_INPUT;
    }
}
