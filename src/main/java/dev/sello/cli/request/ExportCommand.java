package dev.sello.cli.request;

import dev.sello.app.Parts;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.page.Printable;
import dev.sello.send.RequestSource;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.transfer.exporter.Language;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello export}. */
@Command(
        name = "export",
        description = "Print a request as a command or as code. Secrets become environment variables.")
public final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FORM", description = "curl, http, httpie, python, javascript or java.")
    private Language language = Language.CURL;

    @Parameters(index = "1", paramLabel = "FILE", description = "A .cartero file.")
    private Path file = Path.of("");

    @Option(names = "--reveal", description = "Put the secrets' values in.")
    private boolean reveal;

    @Mixin
    private VariableFlags variables = new VariableFlags();

    public ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        SendSettings options = variables.apply(settings());
        RequestSource source = RequestSource.read(file, terminal::warn);
        Parts parts = parts(variables.passwordFiles());
        RequestContext context = parts.contexts().load(source.folder(), source.file(), options);
        review(context, parts.keyring());
        Language.Code code = language.export(source, context, reveal);
        terminal.print(terminal.interactive() ? Printable.of(code.text()) : code.text());
        if (terminal.interactive() && !code.variables().isEmpty()) {
            terminal.note("It needs these variables: " + String.join(", ", code.variables()) + ".");
        }
        return Exit.DONE;
    }
}
