package dev.sello.runner;

import static java.util.Objects.requireNonNull;

import dev.sello.checks.CheckResult;
import dev.sello.http.Cancellation;
import dev.sello.http.Response;
import dev.sello.openapi.ContractCall;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Checks;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.RequestNames;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.Sender;
import dev.sello.send.SentFirst;
import dev.sello.send.Steering;
import dev.sello.send.context.ContextLoader;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends requests one after another. They share cookies and captures, and one that fails does not stop the rest. */
public final class FolderRun {
    private final ContextLoader contexts;
    private final Sender sender;
    private final Spools spools;
    private final SendSettings options;
    private final Map<Path, RequestContext> byFolder = new HashMap<>();
    private final Set<String> uncaptured = new HashSet<>();
    private volatile Cancellation current = new Cancellation();
    private volatile boolean stopped;

    /** How one request came out. It has a response, a problem, or both if the body was cut short. */
    public record Result(
            Path file,
            String method,
            String url,
            int status,
            Duration time,
            List<CheckResult> checks,
            @Nullable Problem problem,
            List<SentFirst> sentFirst,
            boolean skipped,
            @Nullable ContractCall called) {
        static Result unsent(Path file, String method, Problem why) {
            boolean skipped = why.kind() == Kind.SKIPPED;
            return new Result(
                    file, method, "", 0, Duration.ZERO, List.of(), skipped ? null : why, List.of(), skipped, null);
        }

        Result failing(Problem why) {
            return new Result(
                    file, method, url, status, time, checks, problem == null ? why : problem, sentFirst, false, called);
        }
        /** A skipped request has not failed. */
        public boolean passed() {
            return problem == null && checks.stream().allMatch(CheckResult::passed);
        }

        /** Why it did not pass, a line each. */
        public List<String> failures() {
            return Stream.concat(
                            Stream.ofNullable(problem).map(Problem::describe),
                            checks.stream().filter(check -> !check.passed()).map(CheckResult::describe))
                    .toList();
        }
    }

    private record Sent(Result result, @Nullable Steering steering) {}

    /** Told on the running thread. */
    public interface Listener {
        /** The first time that these {@code .env} files, or none, are used. */
        default void entered(RequestContext context) {}

        /** The body is valid during the call only. */
        default void attempted(SendOutcome attempt) {}

        void finished(Result result);
    }

    public FolderRun(ContextLoader contexts, Sender sender, Spools spools, SendSettings options) {
        this.contexts = contexts;
        this.sender = sender;
        this.spools = spools;
        this.options = options;
    }

    /** In order, unless a script names the next request or stops the run. */
    public void run(List<Path> files, Listener listener) {
        RequestNames names = new RequestNames(files);
        int index = 0;
        while (index < files.size()) {
            current = new Cancellation();
            if (stopped) {
                return;
            }
            Path file = files.get(index++);
            Sent sent = send(file, listener);
            Result result = sent.result();
            Steering steering = sent.steering();
            if (steering != null && steering.stops()) {
                index = files.size();
            } else if (steering != null && steering.next().isPresent()) {
                Optional<Path> next = steering.next().flatMap(names::find);
                index = next.map(files::indexOf).orElse(files.size());
                result = next.isPresent()
                        ? result
                        : result.failing(new Problem(
                                Kind.SCRIPT,
                                Place.of(file),
                                "A script chose " + steering.shownNext()
                                        + " as the next request, but this run has none of that name.",
                                "Use a file's name, or the name under its [scripts]."));
            }
            listener.finished(result);
        }
    }

    /** Ends the request under way, and skips the rest. */
    public void stop() {
        stopped = true;
        current.cancel();
    }

    private Sent send(Path file, Listener listener) {
        RequestSource source;
        try {
            source = RequestSource.read(file);
        } catch (Failure broken) {
            return new Sent(Result.unsent(file, "", broken.problem()), null);
        }
        RequestContext context =
                byFolder.computeIfAbsent(requireNonNull(source.folder()), folder -> enter(folder, file, listener));
        Call call = new Call(source, context, options, current);
        try (Spool body = spools.create()) {
            try {
                CheckedResponse sent = sender.send(call, (head, stream) -> stream.copyTo(body));
                listener.attempted(new SendOutcome(source, context, body, sent, null));
                Response response = sent.response();
                return new Sent(
                        new Result(
                                file,
                                source.request().method(),
                                response.head().first().shownUrl(),
                                response.head().status(),
                                response.time(),
                                sent.checks(),
                                response.cutShort(),
                                sent.sentFirst(),
                                false,
                                sent.called()),
                        call.steering());
            } catch (Failure | IOException e) {
                Problem problem = Failure.problemOf(e);
                if (problem.kind() != Kind.SKIPPED) {
                    listener.attempted(new SendOutcome(source, context, body, null, problem));
                }
                return new Sent(Result.unsent(file, source.request().method(), explained(problem)), call.steering());
            } finally {
                source.request().checks().captures().stream()
                        .map(Checks.Capture::name)
                        .filter(name -> !context.memory().captures().containsKey(name))
                        .forEach(uncaptured::add);
            }
        }
    }

    private RequestContext enter(Path folder, Path file, Listener listener) {
        RequestContext found = contexts.load(folder, file, options);
        if (byFolder.values().stream()
                .noneMatch(earlier ->
                        earlier.sources().layers().equals(found.sources().layers()))) {
            listener.entered(found);
        }
        return found;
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
