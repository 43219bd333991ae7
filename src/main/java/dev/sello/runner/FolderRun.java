package dev.sello.runner;

import dev.sello.http.ConnectionPool;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.runner.data.DataFile;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.Sender;
import dev.sello.send.context.ContextLoader;
import dev.sello.send.context.DataRow;
import dev.sello.send.context.Iteration;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out a plan: chooses the requests, and walks through them once for each row and repeat. */
public final class FolderRun {
    private final ContextLoader contexts;
    private final Sender sender;
    private final Spools spools;
    private final SendSettings options;
    private final ConnectionPool connections = new ConnectionPool();
    private final Stopper stopper = new Stopper();

    /**
     * What a front hears of a run.
     *
     * @param <D> what it keeps of an exchange until that request's turn in the report
     */
    public interface Listener<D> {
        /** Once, before anything is sent. A script's loop may add to the total. */
        default void planned(int total) {}

        /** Something doubtful about the data file. */
        default void warned(Problem warning) {}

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

    /** Blocks. A plan or a data file that cannot be used is a failure, before anything is sent. */
    public <D> void run(RunPlan plan, Listener<D> listener) {
        plan.requireValid();
        DataFile data = plan.data() == null ? DataFile.NONE : DataFile.read(plan.data());
        data.warning().ifPresent(listener::warned);
        int iterations = (int) Math.min(Integer.MAX_VALUE, (long) data.size() * plan.repeat());
        try (connections;
                ParsedFiles parsed = new ParsedFiles(iterations > 1 || hasTags(plan))) {
            Pass.Shared<D> shared = new Pass.Shared<>(
                    plan, sender, spools, new RunContexts(contexts, listener::entered), parsed, stopper, listener);
            List<Path> files = hasTags(plan) ? tagged(shared) : plan.requestFiles();
            listener.planned((int) Math.min(Integer.MAX_VALUE, (long) files.size() * iterations));
            Iterator<SideBySide.Job> jobs =
                    iterations == 1 && plan.parallel() > 1 && plan.paths().size() > 1
                            ? byPath(plan.paths(), files).stream()
                                    .map(group -> job(
                                            shared,
                                            group,
                                            new Iteration(
                                                    0, 1, data.rows().iterator().next(), true)))
                                    .iterator()
                            : byIteration(shared, files, data, iterations);
            if (plan.parallel() == 1) {
                jobs.forEachRemaining(job -> job.run(Runnable::run));
            } else {
                SideBySide.run(jobs, plan.parallel(), this::stop);
            }
        }
    }

    /** Ends the requests under way, and skips the rest. */
    public void stop() {
        stopper.stop();
    }

    private <D> SideBySide.Job job(Pass.Shared<D> shared, List<Path> files, Iteration iteration) {
        return inOrder -> new Pass<>(shared, options.withIteration(iteration)).walk(files, inOrder);
    }

    private Iterator<SideBySide.Job> byIteration(Pass.Shared<?> shared, List<Path> files, DataFile data, int count) {
        return new Iterator<>() {
            private Iterator<DataRow> rows = Collections.emptyIterator();
            private int index;

            @Override
            public boolean hasNext() {
                return index == 0 || (index < count && !stopper.isStopped());
            }

            @Override
            public SideBySide.Job next() {
                rows = rows.hasNext() ? rows : data.rows().iterator();
                return job(
                        shared,
                        files,
                        new Iteration(index++, count, rows.next(), shared.plan().parallel() > 1));
            }
        };
    }

    /** A file belongs to the first path that holds it. */
    private static Collection<List<Path>> byPath(List<Path> paths, List<Path> files) {
        return files.stream()
                .collect(Collectors.groupingBy(
                        file -> paths.stream()
                                .filter(file::startsWith)
                                .findFirst()
                                .orElse(file),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static boolean hasTags(RunPlan plan) {
        return !plan.tags().isEmpty() || !plan.skipTags().isEmpty();
    }

    private List<Path> tagged(Pass.Shared<?> shared) {
        List<Path> all = shared.plan().requestFiles();
        List<Path> chosen = IntStream.range(0, all.size())
                .filter(index -> stopper.isStopped() || takesPart(shared, all, index))
                .mapToObj(all::get)
                .toList();
        if (chosen.isEmpty()) {
            throw new Failure(
                    Kind.USAGE,
                    "The tags leave no request to run.",
                    "Check their spelling against tags under [options].");
        }
        return chosen;
    }

    /** A broken file does, since its tags are not known and its fault must be reported. */
    private boolean takesPart(Pass.Shared<?> shared, List<Path> files, int index) {
        try {
            RequestSource source = shared.parsed().get(files, index);
            Request whole = shared.contexts().of(source, options).inheritance().apply(source.request(), source.file());
            return shared.plan().admits(whole.options().list(RequestOption.TAGS));
        } catch (Failure broken) {
            return true;
        }
    }
}
