package dev.sello.cli.env;

import dev.sello.cli.terminal.Terminal;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.envcrypt.ProjectList;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lets the person at the terminal pick a project, or set up the first. */
final class UnlockMenu {
    private final Terminal terminal;
    private final ProjectList list;

    UnlockMenu(Terminal terminal, ProjectList list) {
        this.terminal = terminal;
        this.list = list;
    }

    Path choose() {
        if (list.projects().isEmpty()) {
            terminal.note("There are no projects in " + list.file() + " yet, so let's add one.");
            add();
            return list.preferred().orElseThrow().path();
        }
        while (true) {
            List<ProjectList.Project> projects = list.projects();
            for (int i = 0; i < projects.size(); i++) {
                terminal.note("  " + (i + 1) + ") " + projects.get(i).name()
                        + (projects.get(i).isDefault() ? " (default)" : "") + "  "
                        + projects.get(i).path());
            }
            terminal.note("  a) add a project\n  d) change the default");
            String answer = ask("Which one? Enter takes the default: ");
            if (answer.equalsIgnoreCase("a")) {
                add();
            } else if (answer.equalsIgnoreCase("d")) {
                numbered(projects, ask("Number of the new default: "))
                        .ifPresent(project -> list.makeDefault(project.name()));
            } else {
                Optional<ProjectList.Project> chosen = answer.isEmpty() ? list.preferred() : numbered(projects, answer);
                if (chosen.isPresent()) {
                    return chosen.get().path();
                }
            }
        }
    }

    private static Optional<ProjectList.Project> numbered(List<ProjectList.Project> projects, String answer) {
        return IntStream.range(0, projects.size())
                .filter(i -> answer.equals(Integer.toString(i + 1)))
                .mapToObj(projects::get)
                .findFirst();
    }

    private void add() {
        UnlockListCommand.add(
                list,
                ask("Project name: "),
                ask("Its .env file, absolute or from " + list.file().getParent() + ": "),
                terminal);
    }

    Duration duration() {
        while (true) {
            String answer = ask("Keep it open for 1, 2 or 5 minutes? Enter takes 1: ");
            if (answer.matches("[125]?")) {
                return Duration.ofMinutes(answer.isEmpty() ? 1 : Integer.parseInt(answer));
            }
        }
    }

    private String ask(String question) {
        return terminal.prompt()
                .line(question)
                .orElseThrow(() -> new Failure(Kind.USAGE, "There was no answer.", "Nothing was unlocked."))
                .strip();
    }
}
