package dev.sello.cli;

import dev.sello.cartero.RequestDocument;
import dev.sello.demo.Demo;
import dev.sello.http.Cancellation;
import dev.sello.run.Engine;
import dev.sello.run.Options;
import dev.sello.run.Source;
import dev.sello.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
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
            for (Path file : demo.start()) {
                Source source = Source.read(file);
                engine.send(
                        source,
                        engine.surroundings(source.folder(), options),
                        options,
                        new Cancellation(),
                        (head, body) -> {
                            terminal.println(
                                    RequestDocument.nameOf(file) + ": " + head.first() + " -> " + head.statusText());
                            PrettyBody.print(
                                    terminal, head, body, options.settings().get(Setting.INDENT));
                            terminal.println("");
                        });
            }
            terminal.println("There is no display, so the examples in " + demo.folder() + " were sent from here.");
        }
        return Exit.DONE;
    }
}
