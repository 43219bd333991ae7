package dev.sello.cli.request;

import dev.sello.app.Desktop;
import dev.sello.app.Parts;
import dev.sello.cartero.RequestDocument;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.demo.Demo;
import dev.sello.http.Head;
import dev.sello.platform.bytes.Bytes;
import dev.sello.runner.FolderRun;
import dev.sello.runner.RunPlan;
import dev.sello.runner.RunResult;
import dev.sello.send.CheckedResponse;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code sello demo}. */
@Command(
        name = "demo",
        description = "Start an example API on loopback and open requests for it. With no display, send them.")
public final class DemoCommand extends Subcommand {
    private final Desktop desktop;

    public DemoCommand(Terminal terminal, Desktop desktop) {
        super(terminal);
        this.desktop = desktop;
    }

    @Override
    public Integer call() throws IOException {
        if (Desktop.hasDisplay(terminal.environment())) {
            desktop.open(Desktop.Purpose.DEMO, List.of());
            return Exit.DONE;
        }
        Parts parts = parts(List.of());
        SendSettings options = SendSettings.of(settings());
        try (Demo demo = new Demo(folders(), parts.localServers())) {
            List<RunResult> results = new ArrayList<>();
            new FolderRun(parts.contexts(), parts.sender(), parts.spools(), options)
                    .run(RunPlan.of(demo.start()), new FolderRun.Listener<Void>() {
                        @Override
                        public @Nullable Void attempted(SendOutcome attempt) {
                            CheckedResponse sent = attempt.sent();
                            if (sent != null) {
                                print(
                                        sent.response().head(),
                                        attempt.body(),
                                        options.settings().get(Setting.INDENT));
                            }
                            return null;
                        }

                        @Override
                        public void finished(RunResult result, @Nullable Void detail) {
                            results.add(result);
                            RunCommand.print(terminal, RequestDocument.nameOf(result.file()), result);
                            terminal.println("");
                        }
                    });
            terminal.println("There is no display, so the examples in " + demo.folder() + " were sent from here.");
            return results.stream().mapToInt(RunCommand::exitCode).max().orElse(Exit.DONE);
        }
    }

    private void print(Head head, Bytes body, int indent) {
        terminal.println(head.first() + " -> " + head.statusText());
        try {
            PrettyBody.print(terminal, head, body.stream(), indent);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
