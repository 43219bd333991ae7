package dev.sello.send;

import dev.sello.auth.oauth.Tokens;
import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.http.Receiver;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.request.Resolved;
import java.io.IOException;
import java.util.List;

/** Sends one request, as its steps. The window, the terminal and the runner all come through here. */
public final class Sender {
    private final AuthorizeStep authorize;
    private final ExchangeStep exchange;
    private final CheckStep check;

    public Sender(Exchanges exchanges, Tokens tokens, Spools spools) {
        authorize = new AuthorizeStep(exchanges, tokens);
        exchange = new ExchangeStep(exchanges, spools);
        check = new CheckStep(tokens);
    }

    /** Blocks. Throws a failure if there is no response to show; an I/O error is the receiver's own. */
    public CheckedResponse send(Call written, Receiver receiver) throws IOException {
        try {
            Call call = InheritStep.run(written);
            Resolved request = ResolveStep.run(call);
            Signed signed = authorize.run(call, request);
            try (Evidence evidence =
                    exchange.run(call, signed, request.wire().checks().needsBody(), receiver)) {
                List<Verdict> captured = CaptureStep.run(call, request, evidence);
                return check.run(call, request, evidence, captured);
            }
        } catch (Failure failure) {
            throw new Failure(
                    failure.problems().stream().map(written.source()::locate).toList());
        }
    }
}
