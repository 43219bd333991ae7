package dev.sello.content.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.platform.bytes.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;

/** Finds a text in UTF-8 of any size. Matches do not overlap when counted, and positions are byte offsets. */
public final class TextSearch {
    private static final int BLOCK = 128 * 1024;

    private final Bytes text;
    private final String needle;
    private final byte[] lower;
    private final byte[] upper;

    public TextSearch(Bytes text, String needle, boolean matchCase) {
        this.text = text;
        this.needle = needle;
        this.lower = inCase(needle, matchCase ? c -> c : Character::toLowerCase);
        this.upper = inCase(needle, matchCase ? c -> c : Character::toUpperCase);
    }

    /** The few letters whose other case has another length in UTF-8 match only as typed. */
    private static byte[] inCase(String needle, IntUnaryOperator change) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        needle.codePoints().forEach(c -> {
            byte[] typed = Character.toString(c).getBytes(UTF_8);
            byte[] changed = Character.toString(change.applyAsInt(c)).getBytes(UTF_8);
            out.writeBytes(changed.length == typed.length ? changed : typed);
        });
        return out.toByteArray();
    }

    /** The length of a match in bytes. */
    public int length() {
        return lower.length;
    }

    /** The first match at or after a position, or -1. */
    public long next(long from, Job job) {
        return scan(from, text.size(), job, match -> false);
    }

    /** The last match that starts before a position, or -1. */
    public long previous(long before, Job job) {
        for (long end = Math.min(before, text.size()); end > 0; end -= BLOCK) {
            job.advance(before - end, before);
            long[] last = {-1};
            scan(Math.max(0, end - BLOCK), end, new Job(), match -> {
                last[0] = match;
                return true;
            });
            if (last[0] >= 0) {
                return last[0];
            }
        }
        return -1;
    }

    public long count(Job job) {
        LongAdder count = new LongAdder();
        scan(0, text.size(), job, match -> {
            count.increment();
            return true;
        });
        return count.sum();
    }

    /** Offers each match that starts in the range, and returns the one at which the visitor stopped, or -1. */
    private long scan(long from, long to, Job job, LongPredicate goOn) {
        if (lower.length == 0) {
            return -1;
        }
        byte[] block = new byte[BLOCK + lower.length];
        long start = from;
        while (start < to) {
            job.advance(start, to);
            int limit = (int) Math.min(to - start, text.read(start, block, 0, block.length) - lower.length + 1);
            if (limit <= 0) {
                break;
            }
            int at = indexIn(block, 0, limit);
            while (at < limit) {
                if (!goOn.test(start + at)) {
                    return start + at;
                }
                at = indexIn(block, at + lower.length, limit);
            }
            start += at;
        }
        return -1;
    }

    /** The first match from here, or a position at or past the limit. */
    private int indexIn(byte[] block, int from, int limit) {
        byte firstLower = lower[0];
        byte firstUpper = upper[0];
        int at = from;
        while (at < limit && !((block[at] == firstLower || block[at] == firstUpper) && matchesAt(block, at))) {
            at++;
        }
        return at;
    }

    private boolean matchesAt(byte[] block, int at) {
        for (int i = 1; i < lower.length; i++) {
            if (block[at + i] != lower[i] && block[at + i] != upper[i]) {
                return false;
            }
        }
        // Bytes taken from both cases of one letter may spell a third.
        return lower.length == needle.length() || new String(block, at, lower.length, UTF_8).equalsIgnoreCase(needle);
    }
}
