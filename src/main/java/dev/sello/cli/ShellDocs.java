package dev.sello.cli;

import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.files.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the packages' man page and shell completion from the commands themselves, so that neither goes stale. */
public final class ShellDocs {
    private ShellDocs() {}

    /** Takes the man page's path, then the completion's. */
    public static void main(String[] args) throws IOException {
        CommandLine sello = new Cli(Terminal.system(), (purpose, paths) -> {}).everyCommand();
        Files.writeString(Path.of(args[0]), manPage(sello.getCommandSpec()));
        Files.writeString(Path.of(args[1]), AutoComplete.bash("sello", sello));
    }

    private static String manPage(CommandSpec sello) {
        StringBuilder page = new StringBuilder(".TH SELLO 1 \"\" \"Sello " + Resources.version() + "\"\n")
                .append(".SH NAME\nsello \\- an HTTP client for requests kept in git\n.SH COMMANDS\n");
        describe(sello, page);
        page.append(".SH EXIT STATUS\n");
        sello.usageMessage().exitCodeList().forEach((code, meaning) -> page.append(entry(code, meaning)));
        return page.append(".SH ENVIRONMENT\n")
                .append(entry("SELLO_HOME", "One folder for settings, drafts, history and the registry."))
                .append(entry("SELLO_OPTS", "More options for the JVM."))
                .toString();
    }

    private static void describe(CommandSpec command, StringBuilder page) {
        page.append(".SS ").append(text(command.qualifiedName()));
        command.positionalParameters().forEach(parameter -> page.append(' ').append(text(parameter.paramLabel())));
        page.append('\n').append(text(command.usageMessage().description())).append('\n');
        for (ArgSpec argument : command.args()) {
            if (!argument.hidden() && !(argument instanceof OptionSpec option && option.usageHelp())) {
                page.append(entry(label(argument), argument.description()));
            }
        }
        command.subcommands().values().forEach(member -> describe(member.getCommandSpec(), page));
    }

    private static String label(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
                : argument.paramLabel();
    }

    private static String entry(String term, String... description) {
        return ".TP\n\\fB" + text(term) + "\\fR\n" + text(description) + "\n";
    }

    /** The leading escape keeps a sentence that starts with ".env" from being read as a request to roff. */
    private static String text(String... lines) {
        return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-");
    }
}
