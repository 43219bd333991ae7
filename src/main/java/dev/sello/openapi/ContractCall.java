package dev.sello.openapi;

import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request with the operation that it calls, if its document has one.
 *
 * @param shown the request's method and address, without secrets
 */
public record ContractCall(Contract contract, @Nullable Operation operation, String shown) {
    public List<Verdict> hold(Evidence evidence) {
        return operation == null ? List.of() : contract.hold(operation, evidence);
    }

    public Optional<Problem> warning() {
        return operation != null
                ? Optional.empty()
                : Optional.of(new Problem(
                        Kind.CHECK,
                        shown + " matches no operation of " + contract.name()
                                + ", so its response was not checked against it.",
                        ""));
    }
}
