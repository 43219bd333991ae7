package dev.sello.cli.request;

import dev.sello.app.Parts;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.Terminal;
import dev.sello.collection.FolderFiles;
import dev.sello.content.page.Printable;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.send.RequestSource;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.transfer.exporter.Language;
import dev.sello.transfer.postman.PostmanExport;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello export}. */
@Command(
        name = "export",
        description = "Print a request as a command or as code, or a folder for Postman. Secrets become variables.")
public final class ExportCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FORM",
            description = "curl, http, httpie, python, javascript, java or postman.")
    private String form = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "A .cartero file, or for postman a folder.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "For postman: write the collection here, and its environments beside it.")
    private @Nullable Path output;

    @Option(names = "--reveal", description = "Put the secrets' values in.")
    private boolean reveal;

    @Mixin
    private VariableFlags variables = new VariableFlags();

    public ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        if (form.equalsIgnoreCase("postman")) {
            return exportFolder();
        }
        Language language = Stream.of(Language.values())
                .filter(known -> known.name().equalsIgnoreCase(form))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Kind.USAGE,
                        "There is no form named " + form + ".",
                        "Choose curl, http, httpie, python, javascript, java or postman."));
        if (output != null) {
            throw new Failure(Kind.USAGE, "--output is only for postman.", "Redirect the output to a file instead.");
        }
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

    private int exportFolder() {
        if (reveal) {
            throw new Failure(Kind.USAGE, "A Postman export never holds secrets.", "Leave out --reveal.");
        }
        PostmanExport export = PostmanExport.of(file, new FolderFiles(folders().userHome()));
        export.warnings().forEach(terminal::warn);
        if (output != null) {
            export.write(output).forEach(written -> terminal.note("Wrote " + written + "."));
            return Exit.DONE;
        }
        terminal.print(terminal.interactive() ? Printable.of(export.collection()) : export.collection());
        if (!export.environments().isEmpty()) {
            terminal.note("Give -o FILE to get the environments too.");
        }
        return Exit.DONE;
    }
}
