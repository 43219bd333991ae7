package dev.sello.cli.request;

import dev.sello.cli.terminal.Terminal;
import dev.sello.content.page.Printable;
import dev.sello.script.ConsoleLine;
import dev.sello.script.FileScripts;
import dev.sello.script.ScriptPolicy;
import java.util.List;
import picocli.CommandLine.Option;

/** Whether scripts run. Their console goes to standard error. */
final class ScriptFlags {
    @Option(names = "--no-scripts", description = "Send without running any script.")
    private boolean off;

    boolean areOn() {
        return !off;
    }

    ScriptPolicy policy(Terminal terminal) {
        return new ScriptPolicy() {
            @Override
            public void print(ConsoleLine line) {
                terminal.err().println(Printable.of(line.text()));
            }

            @Override
            public boolean allows(List<FileScripts> scripts) {
                return areOn();
            }
        };
    }
}
