package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lists the request files of a folder in the order in which they are shown and run. */
public final class RequestFiles {
    private static final Set<String> NEVER_REQUESTS = Set.of("node_modules", "venv", "__pycache__", "bower_components");

    /** These are mostly a tool's output too, but an API may well have a part of such a name. */
    private static final Set<String> SELDOM_REQUESTS = Set.of("target", "build", "dist", "vendor");

    private static final int GLANCE_DEPTH = 2;

    /** The visible content of one folder. */
    public record Entry(Path path, boolean folder) {}

    private RequestFiles() {}

    /** The paths themselves where they are files, and every request under those that are folders, depth first. */
    public static List<Path> under(List<Path> paths) {
        return walk(paths, folder -> {});
    }

    /** The consumer is told of each skipped folder that seems to hold requests all the same. */
    public static List<Path> under(List<Path> paths, Consumer<Path> skipped) {
        return walk(
                paths,
                folder -> SELDOM_REQUESTS.stream()
                        .sorted()
                        .map(folder::resolve)
                        .filter(RequestFiles::holdsRequests)
                        .forEach(skipped));
    }

    private static List<Path> walk(List<Path> paths, Consumer<Path> afterFolder) {
        List<Path> found = new ArrayList<>();
        paths.forEach(path -> collect(new Entry(path, Files.isDirectory(path)), found, afterFolder));
        return found;
    }

    /** Whether a folder of this name holds a tool's output rather than requests. */
    public static boolean isSkipped(String folderName) {
        return NEVER_REQUESTS.contains(folderName) || SELDOM_REQUESTS.contains(folderName);
    }

    private static void collect(Entry entry, List<Path> found, Consumer<Path> afterFolder) {
        if (entry.folder()) {
            list(entry.path()).forEach(child -> collect(child, found, afterFolder));
            afterFolder.accept(entry.path());
        } else {
            found.add(entry.path());
        }
    }

    private static boolean holdsRequests(Path folder) {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(folder, GLANCE_DEPTH)) {
            return files.anyMatch(RequestDocument::isRequestFile);
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** Requests and folders together in natural name order. Links to folders are not followed, so there is no loop. */
    public static List<Entry> list(Path folder) {
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String name = String.valueOf(child.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                boolean isFolder = Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS);
                if (isFolder ? !isSkipped(name) : RequestDocument.isRequestFile(child)) {
                    entries.add(new Entry(child, isFolder));
                }
            }
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
        return entries.stream()
                .map(entry -> Map.entry(RequestDocument.nameOf(entry.path()), entry))
                .sorted(Map.Entry.comparingByKey(NaturalOrder::compare))
                .map(Map.Entry::getValue)
                .toList();
    }
}
