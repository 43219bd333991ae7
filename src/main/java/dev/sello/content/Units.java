package dev.sello.content;

import java.time.Duration;
import java.util.Locale;

/** Sizes and times for people. */
public final class Units {
    private Units() {}

    public static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        double value = bytes / 1000.0;
        int unit = 0;
        for (; value >= 999.5 && unit < 3; unit++) {
            value /= 1000;
        }
        return String.format(Locale.ROOT, value < 99.95 ? "%.1f %cB" : "%.0f %cB", value, "kMGT".charAt(unit));
    }

    public static String time(Duration duration) {
        long millis = duration.toMillis();
        return millis < 1000
                ? millis + " ms"
                : String.format(Locale.ROOT, millis < 10_000 ? "%.2f s" : "%.1f s", millis / 1000.0);
    }

    public static String count(long number, String noun) {
        // Formatting is slow, and a run counts checks for every request.
        String digits = number < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
        return digits + " " + noun + (number == 1 ? "" : "s");
    }
}
