package dev.sello.secrets.envcrypt;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The {@code .envcrypt} list: {@code name=path} lines, with a star on the default. Other lines are kept as they are. */
public final class ProjectList {
    private static final String NAME = ".envcrypt";
    private static final Pattern LINE = Pattern.compile("\\s*(\\*?)\\s*([^#=\\s][^=]*?)\\s*=\\s*(\\S.*?)\\s*");

    private final Path file;
    private final DataFolders folders;

    /** A named {@code .env} file. */
    public record Project(String name, Path path, boolean isDefault) {}

    public ProjectList(Path file, DataFolders folders) {
        this.file = file.toAbsolutePath().normalize();
        this.folders = folders;
    }

    /** The nearest list from a folder upwards, or else the one in the home folder. */
    public static Path locate(Path start, DataFolders folders) {
        return Stream.iterate(start.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(NAME))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(folders.userHome().resolve(NAME));
    }

    public Path file() {
        return file;
    }

    private TextFile source() {
        return Files.exists(file) ? TextFile.read(file, 1) : TextFile.of("");
    }

    public List<Project> projects() {
        return source().text()
                .lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new Project(
                        line.group(2), resolve(line.group(3)), !line.group(1).isEmpty()))
                .toList();
    }

    public Path resolve(String path) {
        return file.resolveSibling(folders.expand(path)).normalize();
    }

    public List<Problem> warnings() {
        List<String> lines = source().text().lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).matches("\\s*(#.*)?")
                        && !LINE.matcher(lines.get(i)).matches())
                .mapToObj(i ->
                        new Problem(Kind.FILE, Place.of(file).at(i + 1, 0), "Skipped: this line is not name=path.", ""))
                .toList();
    }

    public Optional<Project> find(String name) {
        return projects().stream()
                .filter(project -> project.name().equals(name))
                .findFirst();
    }

    public Optional<Project> preferred() {
        return projects().stream().min(Comparator.comparing(project -> !project.isDefault()));
    }

    /** The path is stored as given; a relative one counts from the list's folder. The first project is the default. */
    public void add(String name, String path) {
        if (!name.matches("[^*#=\\s][^=\\p{Cntrl}]*") || !path.matches("[^\\p{Cntrl}]*\\S[^\\p{Cntrl}]*")) {
            throw new Failure(Kind.USAGE, "A project needs a name without = and a path.", "");
        }
        FileEdit.locked(file, () -> {
            if (find(name.strip()).isPresent()) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "There is a project named " + name + " already.",
                        "Remove it first, or choose another name.");
            }
            String added = (projects().isEmpty() ? "*" : "") + name.strip() + "=" + path;
            save(Stream.concat(source().text().lines(), Stream.of(added)));
        });
    }

    public void remove(String name) {
        FileEdit.locked(file, () -> {
            boolean wasDefault = require(name).isDefault();
            save(source().text().lines().filter(line -> !name.equals(nameIn(line))));
            preferred().filter(next -> wasDefault).ifPresent(next -> makeDefault(next.name()));
        });
    }

    public void makeDefault(String name) {
        FileEdit.locked(file, () -> {
            require(name);
            save(source().text()
                    .lines()
                    .map(line -> nameIn(line).isEmpty()
                            ? line
                            : line.replaceFirst("^(\\s*)\\*?", name.equals(nameIn(line)) ? "$1*" : "$1")));
        });
    }

    private Project require(String name) {
        return find(name)
                .orElseThrow(() -> new Failure(
                        Kind.USAGE,
                        Place.of(file),
                        "There is no project named " + name + ".",
                        "See sello env projects list."));
    }

    private static String nameIn(String line) {
        Matcher entry = LINE.matcher(line);
        return entry.matches() ? entry.group(2) : "";
    }

    private void save(Stream<String> lines) {
        TextFile source = source();
        AtomicFile.writePrivate(
                file,
                source.withText(lines.map(line -> line + source.lineEnd()).collect(joining()))
                        .bytes());
    }
}
