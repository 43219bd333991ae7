package dev.sello.runner.report;

import dev.sello.openapi.ContractCall;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Place;
import dev.sello.runner.Coverage;
import dev.sello.runner.RunResult;
import dev.sello.store.history.Entry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a run, in report order. They are kept in spools, so memory grows with the number of files and not with
 * the number of sends. Any thread may use it; reading a row or an exchange may touch the disk.
 */
public final class RunLog implements AutoCloseable {
    private final Shelf rows;
    private final Shelf exchanges;
    private final Shelf missed;
    private final RunNames names;
    private final List<Tally> tallies = new ArrayList<>();
    private final Map<Path, Tally> byFile = new HashMap<>();
    private final Map<Called, RunResult> firstCalls = new LinkedHashMap<>();
    private final Instant started = Instant.now();
    private final long startNanos = System.nanoTime();
    private @Nullable Duration time;
    private int size;
    private int passed;
    private int failed;
    private int errors;
    private int missedCount;
    private int iterations = 1;

    private record Tally(int number, Path file, SortedMap<Long, Integer> millis) {}

    private record Called(Place document, String operation) {}

    /** A request that the run never came to in one iteration. */
    record Unreached(Path file, int iteration) {}

    /** Starts the run's clock. */
    public RunLog(Spools spools, RunNames names) {
        this.rows = new Shelf(spools);
        this.exchanges = new Shelf(spools);
        this.names = names;
        this.missed = new Shelf(spools);
    }

    private Tally tally(Path file) {
        return byFile.computeIfAbsent(file, added -> {
            Tally tally = new Tally(tallies.size(), added, new TreeMap<>());
            tallies.add(tally);
            return tally;
        });
    }

    /** The exchange is as {@code Recorder} masks it, or null if nothing will show it. */
    public synchronized void add(RunResult result, Entry.@Nullable Detail exchange) {
        RunRow row = RunRow.of(result);
        Tally tally = tally(row.file());
        rows.add(out -> {
            out.writeInt(tally.number());
            RowCodec.write(out, row);
        });
        exchanges.add(out -> {
            if (exchange != null) {
                RowCodec.write(out, exchange);
            }
        });
        size++;
        passed += row.passed() ? 1 : 0;
        failed += row.failed() ? 1 : 0;
        errors += row.error() == null ? 0 : 1;
        iterations = Math.max(iterations, result.iterations());

        if (row.status() != 0) {
            tally.millis().merge(row.time().toMillis(), 1, Integer::sum);
        }
        result.sentFirst().forEach(first -> cover(first.called(), result));
        cover(result.called(), result);
    }

    /** Counts a request that the run never came to as skipped. It gets no row. */
    public synchronized void addUnreached(RunResult result) {
        missed.add(out -> {
            out.writeInt(tally(result.file()).number());
            out.writeInt(result.iteration());
        });
        missedCount++;
        iterations = Math.max(iterations, result.iterations());
    }

    private void cover(@Nullable ContractCall call, RunResult result) {
        if (call != null) {
            firstCalls.putIfAbsent(
                    new Called(
                            call.contract().document().place(),
                            call.operation() == null ? "" : call.operation().label()),
                    result);
        }
    }

    /** Stops the clock. */
    public synchronized void end() {
        time = time();
    }

    public synchronized Duration time() {
        return time == null ? Duration.ofNanos(System.nanoTime() - startNanos) : time;
    }

    Instant started() {
        return started;
    }

    public RunNames names() {
        return names;
    }

    /** How many results were added. */
    public synchronized int size() {
        return size;
    }

    public synchronized RunRow row(int index) {
        return rows.read(
                Objects.checkIndex(index, size),
                in -> RowCodec.row(in, tallies.get(in.readInt()).file()));
    }

    public synchronized Optional<Entry.Detail> exchange(int index) {
        return exchanges.read(
                Objects.checkIndex(index, size),
                in -> in.available() == 0 ? Optional.empty() : Optional.of(RowCodec.exchange(in)));
    }

    public synchronized int iterations() {
        return iterations;
    }

    public synchronized int passed() {
        return passed;
    }

    public synchronized int failed() {
        return failed;
    }

    /** The failed requests that had no whole response. */
    synchronized int errors() {
        return errors;
    }

    /** On purpose, or because the run never came to them. */
    public synchronized long skipped() {
        return total() - passed - failed;
    }

    /** A request that a loop repeats counts each time. */
    public synchronized long total() {
        return (long) size + missedCount;
    }

    synchronized Iterable<Unreached> unreached() {
        int count = missedCount;
        return () -> IntStream.range(0, count).mapToObj(this::unreachedAt).iterator();
    }

    private synchronized Unreached unreachedAt(int index) {
        return missed.read(index, in -> new Unreached(tallies.get(in.readInt()).file(), in.readInt()));
    }

    /** One for each request that was answered, in the order of their first results. None unless there are repeats or rows. */
    public synchronized List<Timings> timings() {
        return tallies.stream()
                .filter(tally -> iterations > 1 && !tally.millis().isEmpty())
                .map(tally -> Timings.of(tally.file(), tally.millis()))
                .toList();
    }

    public synchronized List<Coverage> coverage() {
        return Coverage.of(List.copyOf(firstCalls.values()));
    }

    @Override
    public void close() {
        rows.close();
        exchanges.close();
        missed.close();
    }
}
