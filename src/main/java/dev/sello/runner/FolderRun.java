package dev.sello.runner;

import static java.util.Objects.requireNonNull;

import dev.sello.http.Cancellation;
import dev.sello.http.ConnectionPool;
import dev.sello.http.Response;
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
import dev.sello.send.Steering;
import dev.sello.send.context.ContextLoader;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends requests one after another. They share cookies and captures, and one that fails does not stop the rest. */
public final class FolderRun {
    private final ContextLoader contexts;
    private final Sender sender;
    private final Spools spools;
    private final SendSettings options;
    private final ConnectionPool connections = new ConnectionPool();
    private final Map<Path, RequestContext> byFolder = new HashMap<>();
    private final Set<String> uncaptured = new HashSet<>();
    private volatile Cancellation current = new Cancellation();
    private volatile boolean stopped;

    private record Sent<D>(
            RunResult result,
            @Nullable Steering steering,
            @Nullable D detail) {}

    /**
     * What a front hears of a run.
     *
     * @param <D> what it keeps of an exchange until that request's turn in the report
     */
    public interface Listener<D> {
        /** Once, before anything is sent. A script's loop may add to the total. */
        default void planned(int total) {}

        /** The first time that these {@code .env} files, or none, are used. */
        default void entered(RequestContext context) {}

        /** On a sending thread, of which there may be several. The body is valid during the call only. */
        default @Nullable D attempted(SendOutcome attempt) {
            return null;
        }

        /** One at a time, in the report's order, with what {@link #attempted} returned. */
        void finished(RunResult result, @Nullable D detail);

        /** A request that an iteration never came to, as skipped. It follows that iteration's results. */
        default void unreached(RunResult result) {}
    }

    public FolderRun(ContextLoader contexts, Sender sender, Spools spools, SendSettings options) {
        this.contexts = contexts;
        this.sender = sender;
        this.spools = spools;
        this.options = options.withConnections(connections);
    }

    /** In order, unless a script names the next request or stops the run. */
    public <D> void run(RunPlan plan, Listener<D> listener) {
        try (connections) {
            walk(plan, listener);
        }
    }

    private <D> void walk(RunPlan plan, Listener<D> listener) {
        List<Path> files = plan.requestFiles();
        listener.planned(files.size());
        Set<Path> reached = new HashSet<>();
        RequestNames names = new RequestNames(files);
        int index = 0;
        while (index < files.size()) {
            current = new Cancellation();
            if (stopped) {
                break;
            }
            Path file = files.get(index++);
            reached.add(file);
            Sent<D> sent = send(file, listener);
            RunResult result = sent.result();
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
            listener.finished(result, sent.detail());
            if (plan.failFast() && !result.passed()) {
                stop();
            }
        }
        files.stream()
                .filter(file -> !reached.contains(file))
                .forEach(file -> listener.unreached(RunResult.leftOut(file, "")));
    }

    /** Ends the request under way, and skips the rest. */
    public void stop() {
        stopped = true;
        current.cancel();
    }

    private <D> Sent<D> send(Path file, Listener<D> listener) {
        RequestSource source;
        try {
            source = RequestSource.read(file);
        } catch (Failure broken) {
            return new Sent<>(RunResult.unsent(file, "", broken.problem()), null, null);
        }
        RequestContext context =
                byFolder.computeIfAbsent(requireNonNull(source.folder()), folder -> enter(folder, file, listener));
        Call call = new Call(source, context, options, current);
        try (Spool body = spools.create()) {
            try {
                CheckedResponse sent = sender.send(call, (head, stream) -> stream.copyTo(body));
                D detail = listener.attempted(new SendOutcome(source, context, body, sent, null));
                Response response = sent.response();
                return new Sent<>(
                        new RunResult(
                                file,
                                source.request().method(),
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
                                1),
                        call.steering(),
                        detail);
            } catch (Failure | IOException e) {
                Problem problem = Failure.problemOf(e);
                D detail = problem.kind() == Kind.SKIPPED
                        ? null
                        : listener.attempted(new SendOutcome(source, context, body, null, problem));
                return new Sent<>(
                        RunResult.unsent(file, source.request().method(), explained(problem)), call.steering(), detail);
            } finally {
                source.request().checks().captures().stream()
                        .map(Checks.Capture::name)
                        .filter(name -> !context.memory().captures().containsKey(name))
                        .forEach(uncaptured::add);
            }
        }
    }

    private RequestContext enter(Path folder, Path file, Listener<?> listener) {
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
