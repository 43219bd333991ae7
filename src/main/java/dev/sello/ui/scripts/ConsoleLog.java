package dev.sello.ui.scripts;

import static java.util.stream.Collectors.joining;

import dev.sello.content.Units;
import dev.sello.script.ConsoleLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the scripts of one send printed, up to a bound. Any thread may use it. */
public final class ConsoleLog {
    private static final int MOST_LINES = 1000;
    private static final int LONGEST_LINE = 20_000;
    private static final int LEVEL_WIDTH = 6;
    private final List<ConsoleLine> lines = new ArrayList<>();
    private long count;
    private boolean hasErrors;

    synchronized void add(ConsoleLine line) {
        hasErrors |= line.level().equals("error");
        if (++count <= MOST_LINES) {
            int over = line.text().length() - LONGEST_LINE;
            lines.add(
                    over <= 0
                            ? line
                            : new ConsoleLine(
                                    line.level(),
                                    line.text().substring(0, LONGEST_LINE) + "… and "
                                            + Units.count(over, "more character")));
        }
    }

    public synchronized long count() {
        return count;
    }

    public synchronized boolean hasErrors() {
        return hasErrors;
    }

    synchronized String summary() {
        return count > MOST_LINES
                ? String.format(Locale.ROOT, "The first %,d of %,d lines", MOST_LINES, count)
                : Units.count(count, "line");
    }

    synchronized String text() {
        return lines.stream()
                .map(line -> String.format("%-" + LEVEL_WIDTH + "s", line.level())
                        + line.text().replace("\n", "\n" + " ".repeat(LEVEL_WIDTH)))
                .collect(joining("\n"));
    }
}
