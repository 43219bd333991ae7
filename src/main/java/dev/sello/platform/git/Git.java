package dev.sello.platform.git;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.process.Programs;
import dev.sello.platform.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What git would do with a file. */
public final class Git {
    /** Whether a file would end up in a commit. */
    public enum Exposure {
        SAFE,
        NOT_IGNORED,
        TRACKED
    }

    private Git() {}

    public static Optional<Path> repositoryOf(Path folder) {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(found -> Files.exists(found.resolve(".git")))
                .findFirst();
    }

    /** The file need not exist yet. Outside a repository it is safe; if git cannot be asked, it counts as not ignored. */
    public static Exposure exposure(Path path) {
        Path file = path.toAbsolutePath().normalize();
        Path repository = repositoryOf(requireNonNull(file.getParent())).orElse(null);
        if (repository == null) {
            return Exposure.SAFE;
        }
        String name = repository.relativize(file).toString();
        if (succeeds(repository, "--literal-pathspecs", "ls-files", "--error-unmatch", "--", name)) {
            return Exposure.TRACKED;
        }
        return succeeds(repository, "check-ignore", "-q", "--", "./" + name) ? Exposure.SAFE : Exposure.NOT_IGNORED;
    }

    private static boolean succeeds(Path repository, String... arguments) {
        // A repository's own configuration could name a program to run as its file monitor.
        List<String> command = Stream.concat(
                        Stream.of("git", "-c", "core.fsmonitor=false", "-C", repository.toString()),
                        Stream.of(arguments))
                .toList();
        return Programs.ask(command).filter(answer -> answer.exitCode() == 0).isPresent();
    }

    /** Adds the file to the {@code .gitignore} beside it. */
    public static void ignore(Path file) {
        Path list = file.resolveSibling(".gitignore");
        FileEdit.locked(list, () -> append(list, file));
    }

    private static void append(Path list, Path file) {
        TextFile old = Files.exists(list) ? TextFile.read(list, 4) : TextFile.of("");
        String gap = old.text().isEmpty() || old.text().endsWith("\n") ? "" : old.lineEnd();
        String pattern = "/" + String.valueOf(file.getFileName()).replaceAll("[\\\\*?\\[ ]", "\\\\$0");
        AtomicFile.write(
                list, old.withText(old.text() + gap + pattern + old.lineEnd()).bytes());
    }
}
