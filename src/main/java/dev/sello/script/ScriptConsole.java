package dev.sello.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What one script prints. It is held until the end, when every secret that the script has read or set is known. */
public final class ScriptConsole {
    private static final int MOST_LINES = 1000;
    private static final int MOST_CHARACTERS = 1 << 20;
    private final List<ConsoleLine> lines = new ArrayList<>();
    private long characters;
    private long dropped;
    /** A line is kept or dropped whole, since a cut could leave half a secret that no mask would find. */
    public void add(String level, String text) {
        if (lines.size() < MOST_LINES && characters + text.length() <= MOST_CHARACTERS) {
            characters += text.length();
            lines.add(new ConsoleLine(level.matches("info|warn|error|debug") ? level : "log", text));
        } else {
            dropped++;
        }
    }

    public void printTo(ScriptPolicy policy, UnaryOperator<String> mask) {
        lines.forEach(line -> policy.print(new ConsoleLine(line.level(), mask.apply(line.text()))));
        if (dropped > 0) {
            policy.print(new ConsoleLine(
                    "warn",
                    "Left out " + dropped + " more, past the console's limit of 1,000 lines or 1 MiB for a script."));
        }
    }
}
