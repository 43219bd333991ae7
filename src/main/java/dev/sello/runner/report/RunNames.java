package dev.sello.runner.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.git.Git;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What reports call the requests of a run. */
public final class RunNames {
    private final List<Path> paths;
    private final Path workingFolder;
    private final Map<Path, String> classes = new ConcurrentHashMap<>();

    /** The paths are the files and folders that the run was given. */
    public RunNames(List<Path> paths, Path workingFolder) {
        this.paths = List.copyOf(paths);
        this.workingFolder = workingFolder.toAbsolutePath().normalize();
    }

    public String of(Path file) {
        boolean inside = paths.size() == 1 && !file.equals(paths.get(0));
        return (inside ? paths.get(0).relativize(file) : file)
                .resolveSibling(RequestDocument.nameOf(file))
                .toString();
    }

    /** Without the folders above, which say nothing to a reader elsewhere. */
    String title() {
        return paths.stream()
                        .map(path -> workingFolder.resolve(path).normalize())
                        .map(path ->
                                requireNonNullElse(path.getFileName(), path).toString())
                        .distinct()
                        .limit(4)
                        .collect(joining(", "))
                + (paths.size() > 4 ? ", …" : "");
    }

    /** CI servers keep one result for each class and name, so the class is the folder's path in its repository. */
    String classOf(Path file) {
        return classes.computeIfAbsent(
                requireNonNull(file.toAbsolutePath().normalize().getParent()), folder -> {
                    Path base = Git.repositoryOf(folder)
                            .orElse(
                                    folder.startsWith(workingFolder) && !folder.equals(workingFolder)
                                            ? workingFolder
                                            : requireNonNullElse(folder.getParent(), folder));
                    return folder.equals(base)
                            ? "sello"
                            : "sello." + base.relativize(folder).toString().replace(File.separatorChar, '.');
                });
    }
}
