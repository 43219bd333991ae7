package dev.sello.ui.run;

import static java.util.stream.Collectors.joining;

import dev.sello.script.ConsoleLine;
import dev.sello.script.FileScripts;
import dev.sello.script.ScriptPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The window's script policy for a run. Each sending thread's lines are kept apart, so that they go with its request. */
final class RunScripts implements ScriptPolicy {
    private static final int MOST_LINES = 1000;
    private final ScriptPolicy asking;
    private final Map<Thread, List<ConsoleLine>> printed = new ConcurrentHashMap<>();

    RunScripts(ScriptPolicy asking) {
        this.asking = asking;
    }

    @Override
    public void print(ConsoleLine line) {
        List<ConsoleLine> lines = printed.computeIfAbsent(Thread.currentThread(), thread -> new ArrayList<>());
        if (lines.size() <= MOST_LINES) {
            lines.add(lines.size() < MOST_LINES ? line : new ConsoleLine("warn", "The rest is not kept."));
        }
    }

    /** One question at a time, so that parallel requests find the first one's answer. */
    @Override
    public synchronized boolean allows(List<FileScripts> scripts) {
        boolean allowed = asking.allows(scripts);
        if (!allowed) {
            print(new ConsoleLine("warn", "Sent without scripts, as you chose."));
        }
        return allowed;
    }

    /** What this thread printed since it last asked. */
    List<ConsoleLine> take() {
        return Objects.requireNonNullElse(printed.remove(Thread.currentThread()), List.of());
    }

    static String text(List<ConsoleLine> lines) {
        return lines.stream()
                .map(line -> String.format("%-6s", line.level()) + line.text().replace("\n", "\n      "))
                .collect(joining("\n"));
    }
}
