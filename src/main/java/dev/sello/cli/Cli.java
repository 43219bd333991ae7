package dev.sello.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.app.Desktop;
import dev.sello.cli.command.Group;
import dev.sello.cli.command.Subcommand;
import dev.sello.cli.env.EnvGroup;
import dev.sello.cli.request.CheckCommand;
import dev.sello.cli.request.DemoCommand;
import dev.sello.cli.request.ExportCommand;
import dev.sello.cli.request.ImportCommand;
import dev.sello.cli.request.ReplaceCommand;
import dev.sello.cli.request.RunCommand;
import dev.sello.cli.request.SendCommand;
import dev.sello.cli.request.SyncCommand;
import dev.sello.cli.secrets.SecretsGroup;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.OutputFile;
import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.files.Resources;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Reads the command line and runs what it names. */
public final class Cli {

    private final Terminal terminal;
    private final Desktop desktop;

    public Cli(Terminal terminal, Desktop desktop) {
        this.terminal = terminal;
        this.desktop = desktop;
    }

    /** Only the command that is asked for is built, and none to open the window, since each costs start-up time. */
    private Map<String, Supplier<Subcommand>> commands() {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("demo", () -> new DemoCommand(terminal, desktop));
        commands.put("send", () -> new SendCommand(terminal));
        commands.put("run", () -> new RunCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("import", () -> new ImportCommand(terminal));
        commands.put("sync", () -> new SyncCommand(terminal));
        commands.put("replace", () -> new ReplaceCommand(terminal));
        commands.put("export", () -> new ExportCommand(terminal));
        commands.put("env", () -> new EnvGroup(terminal));
        commands.put("secrets", () -> new SecretsGroup(terminal, desktop));
        return commands;
    }

    public int run(String... args) {
        try {
            // The commonest calls have nothing to parse, and picocli would be a third of their time.
            if (args.length == 2 && !args[1].startsWith("-")) {
                if (args[0].equals("send")) {
                    return new SendCommand(terminal, path(args[1])).call();
                }
                if (args[0].equals("run")) {
                    return new RunCommand(terminal, path(args[1])).call();
                }
            }
            Map<String, Supplier<Subcommand>> commands = commands();
            if (args.length > 0 && commands.containsKey(args[0])) {
                return execute(Map.of(args[0], commands.get(args[0])), args);
            }
            return Arrays.stream(args).anyMatch(arg -> arg.startsWith("-"))
                    ? execute(commands, args)
                    : openWindow(List.of(args));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return report(e);
        }
    }

    CommandLine everyCommand() {
        return build(commands(), List.of());
    }

    private CommandLine build(Map<String, Supplier<Subcommand>> commands, List<String> words) {
        // Or picocli would search the jar for Groovy, and load converters that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = new CommandLine(new Root());
        commands.values().forEach(command -> line.addSubcommand(Group.build(command.get(), words)));
        return line;
    }

    private int execute(Map<String, Supplier<Subcommand>> commands, String[] args) {
        return build(commands, Arrays.stream(args).skip(1).toList())
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setExpandAtFiles(false)
                .setTrimQuotes(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .registerConverter(Path.class, this::path)
                .setParameterExceptionHandler((error, all) -> badUsage(error))
                .setExecutionExceptionHandler((error, command, parsed) -> report(error))
                .execute(args);
    }

    private Path path(String typed) {
        if (typed.equals("-")) {
            return OutputFile.STANDARD_STREAM;
        }
        return terminal.workingFolder()
                .resolve(DataFolders.from(terminal.environment()).expand(typed));
    }

    private int badUsage(ParameterException error) {
        String message = String.valueOf(error.getMessage());
        if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
            // A stray argument may be a password, so only a flag's name is repeated.
            message = unmatched.isUnknownOption()
                    ? "Unknown option " + unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "")
                    : "Too many arguments, or an unknown command";
        } else if (error.getValue() != null
                && error.getArgSpec() instanceof CommandLine.Model.OptionSpec option
                && option.type() == boolean.class) {
            message = option.longestName() + " takes no value";
        }
        return terminal.fail(new Problem(
                Kind.USAGE,
                message.lines().findFirst().orElse("") + ".",
                "See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help."));
    }

    private int report(Throwable error) {
        IOException io = error instanceof UncheckedIOException unchecked
                ? unchecked.getCause()
                : error instanceof IOException checked ? checked : null;
        if (io == null) {
            return terminal.fail(Failure.problemOf(error));
        }
        String reason = FileErrors.reason(io);
        // A reader such as head has seen enough.
        return reason.contains("broken pipe")
                ? Exit.DONE
                : terminal.fail(new Problem(Kind.FILE, "Input or output failed: " + reason + ".", ""));
    }

    private int openWindow(List<String> typed) {
        List<Path> paths = typed.stream().map(this::path).toList();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new Failure(Kind.USAGE, Place.of(path), "No such command, file or folder.", "See sello --help.");
            }
        }
        if (!Desktop.hasDisplay(terminal.environment())) {
            throw new Failure(
                    Kind.USAGE,
                    "There is no display to open the window on.",
                    "Use sello send FILE, or see sello --help.");
        }
        desktop.open(
                Desktop.Purpose.FILES,
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList());
        return Exit.DONE;
    }

    @Command(
            name = "sello",
            description = "An HTTP client for requests kept in git. Without a command, it opens the window.",
            exitCodeListHeading = "%nExit codes:%n",
            exitCodeList = {
                "0:Done; any HTTP status is a response",
                "1:An expectation, capture or check failed",
                "2:Bad usage or bad input",
                "3:The exchange failed"
            })
    private final class Root extends Subcommand {
        @Parameters(paramLabel = "FILE|FOLDER", description = "What to open in the window.")
        private List<String> paths = new ArrayList<>();

        @Option(
                names = {"-V", "--version"},
                description = "Show the version.")
        private boolean version;

        Root() {
            super(Cli.this.terminal);
        }

        @Override
        public Integer call() {
            if (version) {
                terminal.println("sello " + Resources.version());
                return Exit.DONE;
            }
            return openWindow(paths);
        }
    }
}
