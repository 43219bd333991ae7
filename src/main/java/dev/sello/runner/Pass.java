package dev.sello.runner;

import dev.sello.http.Cancellation;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Checks;
import dev.sello.request.RequestOption;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.RequestNames;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.Sender;
import dev.sello.send.Steering;
import dev.sello.send.context.PassedRequests;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One walk through requests, which share cookies and captures. One that fails does not stop the rest. */
final class Pass<D> {
    private final Shared<D> run;
    private final SendSettings options;
    private final Set<String> uncaptured = new HashSet<>();
    private final Set<PassedRequests> renewed = new HashSet<>();

    /** What all passes of a run have in common. */
    record Shared<D>(
            RunPlan plan,
            Sender sender,
            Spools spools,
            RunContexts contexts,
            ParsedFiles parsed,
            Stopper stopper,
            FolderRun.Listener<D> listener) {}

    private record Sent<D>(
            RunResult result,
            @Nullable Steering steering,
            @Nullable D detail) {}

    Pass(Shared<D> run, SendSettings options) {
        this.run = run;
        this.options = options;
    }

    /** In order, unless a script names the next request or ends the iteration. */
    void walk(List<Path> files, Executor inOrder) {
        RequestNames names = new RequestNames(files);
        BitSet reached = new BitSet();
        boolean pauses = options.iteration().index() >= run.plan().parallel();
        int index = 0;
        while (index < files.size()) {
            Cancellation cancellation = run.stopper()
                    .begin(pauses ? run.plan().delay() : Duration.ZERO)
                    .orElse(null);
            if (cancellation == null) {
                break;
            }
            reached.set(index);
            Sent<D> sent = send(files, index++, cancellation);
            run.stopper().end(cancellation);
            RunResult result = sent.result();
            pauses = !result.skipped();
            Steering steering = sent.steering();
            if (steering != null && steering.stops()) {
                index = files.size();
            } else if (steering != null && steering.next().isPresent()) {
                Optional<Path> next = steering.next().flatMap(names::find);
                index = next.map(files::indexOf).orElse(files.size());
                result = next.isPresent() ? result : result.failing(unknownNext(result.file(), steering));
            }
            if (run.plan().failFast() && !result.passed()) {
                run.stopper().startNoMore();
            }
            RunResult told = result.in(options.iteration());
            inOrder.execute(() -> run.listener().finished(told, sent.detail()));
        }
        if (!reached.isEmpty() || options.iteration().index() == 0) {
            inOrder.execute(() -> IntStream.range(0, files.size())
                    .filter(i -> !reached.get(i))
                    .forEach(i -> run.listener()
                            .unreached(RunResult.leftOut(files.get(i), "").in(options.iteration()))));
        }
    }

    private static Problem unknownNext(Path file, Steering steering) {
        return new Problem(
                Kind.SCRIPT,
                Place.of(file),
                "A script chose " + steering.shownNext() + " as the next request, but this run has none of that name.",
                "Use a file's name, or the name under its [scripts].");
    }

    private Sent<D> send(List<Path> files, int index, Cancellation cancellation) {
        Path file = files.get(index);
        RequestSource source;
        try {
            source = run.parsed().get(files, index);
        } catch (Failure broken) {
            return new Sent<>(RunResult.unsent(file, "", broken.problem()), null, null);
        }
        RequestContext context = run.contexts().of(source, options);
        if (isSkipped(source, context)) {
            return new Sent<>(RunResult.leftOut(file, source.request().method()), null, null);
        }
        // A login that passed with one row's user says nothing about the next row's.
        if (run.plan().data() != null && renewed.add(context.memory().passed())) {
            context.memory().passed().forget();
        }
        try {
            return send(file, new Call(source, context, options, cancellation));
        } finally {
            for (Checks.Capture capture : source.request().checks().captures()) {
                if (!context.memory().captures().containsKey(capture.name())) {
                    uncaptured.add(capture.name());
                }
            }
        }
    }

    private static boolean isSkipped(RequestSource source, RequestContext context) {
        return source.request()
                .options()
                .get(RequestOption.SKIP)
                .or(() -> context.inheritance()
                        .option(RequestOption.SKIP, source.file())
                        .map(from -> from.value().get(0)))
                .map(Boolean::valueOf)
                .orElse(false);
    }

    private Sent<D> send(Path file, Call call) {
        String method = call.request().method();
        try (Spool body = run.spools().create()) {
            try {
                CheckedResponse sent = run.sender().send(call, (head, stream) -> stream.copyTo(body));
                D detail = run.listener().attempted(new SendOutcome(call.source(), call.context(), body, sent, null));
                Response response = sent.response();
                return new Sent<>(
                        new RunResult(
                                file,
                                method,
                                response.head().first().shownUrl(),
                                response.head().status(),
                                response.time(),
                                sent.checks(),
                                response.cutShort(),
                                sent.sentFirst(),
                                false,
                                sent.called(),
                                0,
                                1,
                                call.steering().tries(),
                                sent.graphQlErrors()),
                        call.steering(),
                        detail);
            } catch (Failure | IOException e) {
                Problem problem = Failure.problemOf(e);
                D detail = problem.kind() == Kind.SKIPPED
                        ? null
                        : run.listener().attempted(new SendOutcome(call.source(), call.context(), body, null, problem));
                return new Sent<>(
                        RunResult.unsent(file, method, explained(problem))
                                .tried(
                                        problem.kind().duringExchange()
                                                ? call.steering().tries()
                                                : 0),
                        call.steering(),
                        detail);
            }
        }
    }

    /** A variable that an earlier request failed to capture is that failure's doing, not bad input. */
    private Problem explained(Problem problem) {
        boolean follows = problem.reason() == Problem.Reason.UNDEFINED_VARIABLE
                && problem.subjects().stream().anyMatch(uncaptured::contains);
        return follows
                ? new Problem(
                        Kind.UNCAPTURED, problem.place(), problem.message(), "An earlier request failed to capture it.")
                : problem;
    }
}
