package dev.sello.cli;

import dev.sello.content.Printable;
import dev.sello.exporter.Language;
import dev.sello.run.Engine;
import dev.sello.run.Options;
import dev.sello.run.Source;
import dev.sello.run.Surroundings;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello export}. */
@Command(
        name = "export",
        description = "Print a request as a command or as code. Secrets become environment variables.")
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FORM", description = "curl, http, httpie, python, javascript or java.")
    private Language language = Language.CURL;

    @Parameters(index = "1", paramLabel = "FILE", description = "A .cartero file.")
    private Path file = Path.of("");

    @Option(names = "--reveal", description = "Put the secrets' values in.")
    private boolean reveal;

    @Mixin
    private VariableFlags variables = new VariableFlags();

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Options options = variables.apply(settings());
        Source source = Source.read(file, terminal::warn);
        Engine engine = engine(variables.passwordFiles());
        Surroundings surroundings = engine.surroundings(source.folder(), options);
        review(surroundings, engine);
        Language.Code code = language.export(source, surroundings, reveal);
        terminal.print(terminal.interactive() ? Printable.of(code.text()) : code.text());
        if (terminal.interactive() && !code.variables().isEmpty()) {
            terminal.note("It needs these variables: " + String.join(", ", code.variables()) + ".");
        }
        return Exit.DONE;
    }
}
