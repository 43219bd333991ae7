package dev.sello.transfer.importer;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.RequestFiles;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The folder that an import goes into, with the settings that are in and above it already. */
final class Destination {
    static final Path SETTINGS = Path.of(RequestDocument.FOLDER_FILE);

    private final Path folder;
    private final List<Path> outer;
    private final boolean hasOtherRequests;

    /** @param written the paths of the imported requests */
    Destination(Path target, Path home, Set<Path> written) {
        folder = target.toAbsolutePath().normalize();
        outer = new FolderFiles(home)
                .above(folder).stream()
                        .filter(file -> !file.equals(folder.resolve(SETTINGS)))
                        .toList();
        hasOtherRequests = Files.isDirectory(folder)
                && RequestFiles.under(List.of(folder)).stream()
                        .anyMatch(file -> !written.contains(folder.relativize(file)));
    }

    /** Whether to shut the outer settings out, which must not take them from requests that are there. */
    boolean needsRoot(boolean writesSettings) {
        return !outer.isEmpty() && !hasOtherRequests && (writesSettings || !Files.exists(folder.resolve(SETTINGS)));
    }

    /** Names every file through which old and new affect each other. */
    List<String> warnings(Set<Path> requests, Set<Path> settings) {
        List<String> warnings = new ArrayList<>();
        boolean writesSettings = settings.contains(SETTINGS);
        boolean root = needsRoot(writesSettings);
        Stream<Path> inside = requests.stream()
                .flatMap(file -> Stream.iterate(file, Objects::nonNull, Path::getParent))
                .map(step -> step.resolveSibling(SETTINGS))
                .distinct()
                .filter(file -> !settings.contains(file))
                .map(folder::resolve)
                .filter(Files::exists);
        Stream.concat(inside, root ? Stream.of() : outer.stream())
                .forEach(file -> warnings.add(file + " was there already, and applies to the imported requests too."));
        if (root) {
            warnings.add("The new " + SETTINGS + " has root = true, so " + outer.get(0)
                    + " does not apply. Remove that line to inherit it.");
        }
        if (writesSettings && hasOtherRequests) {
            warnings.add("The new " + SETTINGS + " also applies to the requests that were in the folder.");
        }
        return warnings;
    }

    /** The settings that are there, with the rows of these environments added or replaced. */
    RequestDocument withEnvironments(Map<String, List<Field>> added) {
        RequestDocument old = RequestDocument.read(folder.resolve(SETTINGS));
        FolderKeys keys = old.request().folder();
        Map<String, List<Field>> all = new LinkedHashMap<>(keys.environments());
        added.forEach((name, rows) -> all.merge(name, rows, Destination::merged));
        return old.with(old.request().withFolder(new FolderKeys(keys.root(), all)));
    }

    /** Whether merging would change a value that is there. */
    boolean wouldReplace(Map<String, List<Field>> added) {
        Map<String, List<Field>> old = RequestDocument.read(folder.resolve(SETTINGS))
                .request()
                .folder()
                .environments();
        return old.entrySet().stream()
                .anyMatch(one -> !merged(one.getValue(), added.getOrDefault(one.getKey(), List.of()))
                        .containsAll(one.getValue()));
    }

    private static List<Field> merged(List<Field> old, List<Field> added) {
        List<Field> rows = new ArrayList<>(old);
        for (Field row : added) {
            if (old.stream().noneMatch(one -> one.name().equals(row.name()))) {
                rows.add(row);
            } else if (row.active()) {
                rows.replaceAll(one -> one.name().equals(row.name())
                        ? one.withValue(row.value()).withActive(true)
                        : one);
            }
        }
        return rows;
    }
}
