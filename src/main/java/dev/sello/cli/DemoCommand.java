package dev.sello.cli;

import dev.sello.cartero.RequestDocument;
import dev.sello.demo.Demo;
import dev.sello.files.Bytes;
import dev.sello.http.Head;
import dev.sello.run.Engine;
import dev.sello.run.FolderRun;
import dev.sello.run.Options;
import dev.sello.run.SendAttempt;
import dev.sello.run.Sent;
import dev.sello.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code sello demo}. */
@Command(
        name = "demo",
        description = "Start an example API on loopback and open requests for it. With no display, send them.")
final class DemoCommand extends Subcommand {
    private final Desktop desktop;

    DemoCommand(Terminal terminal, Desktop desktop) {
        super(terminal);
        this.desktop = desktop;
    }

    @Override
    public Integer call() throws IOException {
        if (Desktop.hasDisplay(terminal.environment())) {
            desktop.open(Desktop.Purpose.DEMO, List.of());
            return Exit.DONE;
        }
        Engine engine = engine(List.of());
        Options options = Options.of(settings());
        try (Demo demo = new Demo(folders(), engine)) {
            List<FolderRun.Result> results = new ArrayList<>();
            new FolderRun(engine, options).run(demo.start(), new FolderRun.Listener() {
                @Override
                public void attempted(SendAttempt attempt) {
                    Sent sent = attempt.sent();
                    if (sent != null) {
                        print(
                                sent.response().head(),
                                attempt.body(),
                                options.settings().get(Setting.INDENT));
                    }
                }

                @Override
                public void finished(FolderRun.Result result) {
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
