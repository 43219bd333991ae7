package dev.sello.ui.stream;

import static java.util.Objects.requireNonNullElse;

import dev.sello.content.Job;
import dev.sello.http.stream.MessageLog;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Latest;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** The indexes of a log's entries that pass a filter. The log is read in the background, as far as it has grown. */
final class LogRows extends ObservableListBase<Integer> {
    private static final int MOST_PREVIEWS = 2000;

    private final MessageLog log;
    private final String filter;
    private final Runnable onChange;
    private final Latest scanning;
    private final Latest previewing;
    private final Job job = new Job();
    private final Map<Integer, String> previews = new HashMap<>();
    private final Deque<Integer> wanted = new ArrayDeque<>();
    private int[] indexes = new int[0];
    private int count;
    private int scanned;
    private long receivedBytes;
    private boolean grewMeanwhile;

    LogRows(MessageLog log, String filter, Background background, Runnable onChange) {
        this.log = log;
        this.filter = filter;
        this.onChange = onChange;
        scanning = new Latest(background);
        previewing = new Latest(background);
    }

    @Override
    public Integer get(int row) {
        return indexes[Objects.checkIndex(row, count)];
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return item instanceof Integer index ? Math.max(-1, Arrays.binarySearch(indexes, 0, count, index)) : -1;
    }

    MessageLog log() {
        return log;
    }

    long receivedBytes() {
        return receivedBytes;
    }

    boolean isScanning() {
        return scanning.isBusy();
    }

    void catchUp() {
        grewMeanwhile = scanning.isBusy();
        int from = scanned;
        if (!grewMeanwhile && from < log.size()) {
            scanning.run(() -> LogScan.of(log, from, filter, job), this::append);
        }
    }

    private void append(LogScan scan) {
        if (job.isCancelled()) {
            return;
        }
        scanned = scan.end();
        receivedBytes += scan.receivedBytes();
        remember(scan.previews());
        int before = count;
        if (count + scan.hits().size() > indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * count + scan.hits().size());
        }
        for (int hit : scan.hits()) {
            indexes[count++] = hit;
        }
        if (count > before) {
            beginChange();
            nextAdd(before, count);
            endChange();
        }
        if (scan.behind() || grewMeanwhile) {
            catchUp();
        }
        onChange.run();
    }

    /** Empty until it has been read, which is then told as a change. */
    String preview(int index) {
        String known = previews.get(index);
        if (known == null && !wanted.contains(index)) {
            wanted.add(index);
            if (wanted.size() > MOST_PREVIEWS / 10) {
                wanted.remove();
            }
            List<Integer> asked = List.copyOf(wanted);
            previewing.run(() -> LogScan.previews(log, asked), read -> {
                wanted.removeAll(read.keySet());
                remember(read);
                onChange.run();
            });
        }
        return requireNonNullElse(known, "");
    }

    private void remember(Map<Integer, String> read) {
        if (previews.size() > MOST_PREVIEWS) {
            previews.clear();
        }
        previews.putAll(read);
    }

    void stop() {
        job.cancel();
    }
}
