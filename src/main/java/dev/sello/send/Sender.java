package dev.sello.send;

import dev.sello.auth.oauth.Tokens;
import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.http.Receiver;
import dev.sello.openapi.Contract;
import dev.sello.openapi.ContractCall;
import dev.sello.openapi.Contracts;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.script.sandbox.ScriptEngine;
import dev.sello.send.context.ContextLoader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sends one request, as its steps. The window, the terminal and the runner all come through here. */
public final class Sender {
    private final ContractStep contracts;
    private final NeedsStep needs;
    private final ScriptEngine engine;
    private final Spools spools;
    private final AuthorizeStep authorize;
    private final ExchangeStep exchange;
    private final CheckStep check;

    public Sender(
            ContextLoader contexts,
            Exchanges exchanges,
            Tokens tokens,
            Spools spools,
            ScriptEngine engine,
            Contracts contracts) {
        this.contracts = new ContractStep(contracts);
        this.engine = engine;
        this.spools = spools;
        needs = new NeedsStep(contexts, this);
        authorize = new AuthorizeStep(exchanges, tokens);
        exchange = new ExchangeStep(exchanges, spools);
        check = new CheckStep(tokens);
    }

    /** Blocks. Throws a failure if there is no response to show; an I/O error is the receiver's own. */
    public CheckedResponse send(Call written, Receiver receiver) throws IOException {
        try {
            Call inherited = InheritStep.run(written);
            Optional<Contract> contract = contracts.run(inherited);
            List<SentFirst> sentFirst = needs.run(inherited);
            return RetryStep.run(inherited, receiver, spools, (call, to) -> attempt(call, contract, to))
                    .after(sentFirst);
        } catch (Failure failure) {
            throw new Failure(failure.problems().stream()
                    .map(problem ->
                            written.source().locate(problem, written.context().inheritance()))
                    .toList());
        }
    }

    private CheckedResponse attempt(Call inherited, Optional<Contract> contract, Receiver receiver) throws IOException {
        ScriptStep scripts =
                new ScriptStep(engine, inherited, (call, listed) -> new ScriptSends(this, needs, spools, call, listed));
        try {
            Call call = scripts.before(inherited);
            Resolved request = scripts.masked(ResolveStep.run(call), call);
            SocketStep socket = SocketStep.of(call, request).orElse(null);
            Signed signed = authorize.run(call, socket == null ? request : socket.handshake());
            ContractCall operation = socket == null ? ContractStep.operationOf(signed, contract) : null;
            boolean keepBody = CheckStep.readsBody(request, operation) || scripts.readsBody();
            try (Evidence evidence = exchange.run(call, signed, socket, keepBody, receiver)) {
                List<Verdict> verdicts = new ArrayList<>(CaptureStep.run(call, request, evidence));
                verdicts.addAll(scripts.after(call, request, evidence));
                CheckedResponse response = check.run(call, request, evidence, operation, verdicts);
                NeedsStep.note(call, response);
                return response.after(scripts.sent());
            }
        } catch (Failure failure) {
            throw new Failure(failure.problems().stream()
                    .map(problem -> scripts.masked(problem, inherited))
                    .toList());
        }
    }

    /** Whether it is a WebSocket request or a GraphQL subscription. */
    public static boolean opensWebSocket(Request request) {
        return SocketStep.applies(request);
    }
}
