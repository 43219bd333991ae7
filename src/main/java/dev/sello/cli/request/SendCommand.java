package dev.sello.cli.request;

import static java.util.Objects.requireNonNull;

import dev.sello.app.Parts;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Ansi;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.OutputFile;
import dev.sello.cli.terminal.Terminal;
import dev.sello.content.page.Printable;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.Cancellation;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Spool;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.RequestSource;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sello send}. */
@Command(name = "send", description = "Send one request and print the response body.")
public final class SendCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .cartero file.")
    private Path file = Path.of("");

    @Option(
            names = {"-i", "--include"},
            description = "Print the status and headers first.")
    private boolean include;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the body to this file.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print the whole response as one JSON object.")
    private boolean json;

    @Mixin
    private VariableFlags variables = new VariableFlags();

    @Mixin
    private ScriptFlags scripts = new ScriptFlags();

    @Mixin
    private NetworkFlags network = new NetworkFlags();

    public SendCommand(Terminal terminal) {
        super(terminal);
    }

    /** The command with no flags. */
    public SendCommand(Terminal terminal, Path file) {
        super(terminal);
        this.file = file;
    }

    @Override
    public Integer call() throws IOException {
        SendSettings options = network.apply(variables.apply(settings())).withScripts(scripts.policy(terminal));
        RequestSource source = RequestSource.read(file, terminal::warn);
        Parts parts = parts(variables.passwordFiles());
        if (scripts.areOn() && !source.request().scripts().isEmpty()) {
            parts.scripts().warmUp();
        }
        RequestContext context = parts.contexts().load(source.folder(), source.file(), options);
        review(context, parts.keyring());
        OutputFile destination = OutputFile.isStandardOutput(output) ? null : new OutputFile(requireNonNull(output));
        Consumer<Head> onHead = include && !json ? this::printHead : head -> {};
        try (Spool spool = parts.spools().create();
                MessageLines lines = new MessageLines(terminal, destination == null && !json, onHead, (head, body) -> {
                    if (destination != null) {
                        destination.write(body);
                    } else if (json) {
                        body.copyTo(spool);
                    } else if (terminal.interactive() && output == null) {
                        PrettyBody.print(
                                terminal, head, body, options.settings().get(Setting.INDENT));
                    } else {
                        body.copyTo(terminal.out());
                    }
                })) {
            CheckedResponse sent = parts.sender().send(new Call(source, context, options, new Cancellation()), lines);
            Response response = sent.response();
            sent.sentFirst().forEach(first -> terminal.note(first.describe()));
            response.head().warnings().forEach(warning -> terminal.warn(warning.orAt(Place.of(file))));
            sent.checks().stream()
                    .filter(check -> !check.passed())
                    .forEach(check -> terminal.note(file + ": " + check.describe()));
            if (sent.graphQlErrors() > 0) {
                terminal.note(file + ": the answer has " + GraphQlErrors.describe(sent.graphQlErrors()) + ".");
            }
            if (json) {
                ResponseJson.print(sent, destination == null ? spool : null, terminal.out());
            }
            Problem cutShort = response.cutShort();
            return cutShort == null
                    ? (sent.checksPassed() ? Exit.DONE : Exit.CHECK_FAILED)
                    : terminal.fail(new Problem(
                            cutShort.kind(),
                            Place.of(file),
                            (response.head().isWebSocket() ? "" : "The body is incomplete. ") + cutShort.message(),
                            (destination == null ? "" : destination.partialNote()) + cutShort.hint()));
        } catch (Failure failure) {
            if (failure.problem().kind() != Kind.SKIPPED) {
                throw failure;
            }
            terminal.note(failure.problem().located());
            return Exit.DONE;
        } finally {
            parts.scripts().close();
        }
    }

    private void printHead(Head head) {
        head.hops()
                .forEach(hop -> terminal.err()
                        .println(Printable.of((hop.status() == 401 ? "challenge: " : "redirect: ") + hop.describe())));
        terminal.print(Ansi.paint(
                        head.protocol() + " " + head.statusText(),
                        head.status() < 400 ? Ansi.GREEN : Ansi.RED,
                        terminal.colours())
                + "\n");
        head.headers().forEach(header -> terminal.println(header.name() + ": " + header.value()));
        terminal.println("");
    }
}
