package dev.sello.ui.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.http.stream.MessageLog;
import dev.sello.http.stream.StreamMessage;
import dev.sello.platform.bytes.Bytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One step through a log, made in the background.
 *
 * @param end the index at which the next step starts
 * @param hits the indexes that pass the filter
 * @param previews of the last hits, which a list that follows the end shows next
 * @param behind whether the step ran out of time before the log's end
 */
record LogScan(int end, List<Integer> hits, Map<Integer, String> previews, long receivedBytes, boolean behind) {
    private static final long STEP_NANOS = 100_000_000;
    private static final int MOST_HITS = 20_000;
    private static final int PREVIEWS = 60;
    private static final int CHUNK = 64 * 1024;

    static LogScan of(MessageLog log, int from, String filter, Job job) {
        String wanted = filter.toLowerCase(Locale.ROOT);
        long start = System.nanoTime();
        int size = log.size();
        List<Integer> hits = new ArrayList<>();
        long bytes = 0;
        int index = from;
        while (index < size) {
            StreamMessage message = log.get(index);
            bytes += message.direction() == StreamMessage.Direction.RECEIVED ? message.size() : 0;
            if (wanted.isEmpty()
                    || message.name().toLowerCase(Locale.ROOT).contains(wanted)
                    || contains(log.body(index), wanted, job)) {
                hits.add(index);
            }
            index++;
            if (hits.size() == MOST_HITS || System.nanoTime() - start > STEP_NANOS) {
                break;
            }
        }
        return new LogScan(
                index,
                hits,
                previews(log, hits.subList(Math.max(0, hits.size() - PREVIEWS), hits.size())),
                bytes,
                index < size);
    }

    static Map<Integer, String> previews(MessageLog log, List<Integer> indexes) {
        return indexes.stream().collect(Collectors.toMap(index -> index, log::preview));
    }

    private static boolean contains(Bytes body, String wanted, Job job) {
        // The chunks overlap by the most bytes that a match can take.
        int overlap = 4 * wanted.length();
        for (long at = 0; at < body.size(); at += CHUNK) {
            job.advance(at, body.size());
            if (new String(body.slice(at, CHUNK + overlap), UTF_8)
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted)) {
                return true;
            }
        }
        return false;
    }
}
