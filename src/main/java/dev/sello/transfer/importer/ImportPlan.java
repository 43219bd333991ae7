package dev.sello.transfer.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.content.Job;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.git.Git;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.transfer.batch.Batch;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The files that an import would write. It writes all of them or none. */
public final class ImportPlan {
    private static final int LONGEST_NAME = 60;

    private final Map<Path, Batch.Item> requests = new LinkedHashMap<>();
    private final Map<Path, Map<String, String>> environments = new LinkedHashMap<>();
    private final List<String> notes;

    /** What a folder holds. */
    private sealed interface Child {}

    private record ItemAt(int index) implements Child {}

    private record Subfolder(Batch.Folder folder) implements Child {}

    public ImportPlan(Batch batch) {
        List<Batch.Item> items = batch.items();
        Map<Batch.Folder, Set<Child>> children = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            Child child = new ItemAt(i);
            for (Batch.Folder folder = items.get(i).folder(); folder != null; folder = folder.parent) {
                children.computeIfAbsent(folder, key -> new LinkedHashSet<>()).add(child);
                child = new Subfolder(folder);
            }
        }
        // A number in front keeps the order, and makes each name unique.
        Map<Child, String> prefixes = new HashMap<>();
        for (Set<Child> siblings : children.values()) {
            int number = 0;
            for (Child sibling : siblings) {
                prefixes.put(
                        sibling,
                        siblings.size() == 1
                                ? ""
                                : String.format(
                                        Locale.ROOT,
                                        "%0"
                                                + Math.max(
                                                        2,
                                                        Integer.toString(siblings.size())
                                                                .length()) + "d-",
                                        ++number));
            }
        }
        for (int i = 0; i < items.size(); i++) {
            requests.put(
                    pathOf(items.get(i).folder(), prefixes)
                            .resolve(prefixes.get(new ItemAt(i))
                                    + safe(items.get(i).name(), "request")
                                    + RequestDocument.EXTENSION),
                    items.get(i));
        }
        batch.environmentValues().forEach((name, values) -> environments.put(environmentFile(name), values));
        notes = batch.notes();
        if (requests.isEmpty() && environments.isEmpty()) {
            throw new Failure(
                    Kind.FILE,
                    "There is no request or environment to import.",
                    notes.isEmpty() ? "Check the source and its format." : notes.get(0));
        }
    }

    private static Path pathOf(Batch.Folder folder, Map<Child, String> prefixes) {
        if (folder.parent == null) {
            return Path.of("");
        }
        String name = prefixes.get(new Subfolder(folder)) + safe(folder.name, "folder");
        return pathOf(folder.parent, prefixes).resolve(RequestFiles.isSkipped(name) ? name + "-requests" : name);
    }

    private Path environmentFile(String name) {
        String stem = name.isEmpty()
                ? EnvFiles.BASE
                : EnvFiles.BASE + "." + safe(name, "imported").toLowerCase(Locale.ROOT);
        Path file = Path.of(stem);
        for (int n = 2;
                environments.containsKey(file)
                        || (!name.isEmpty() && EnvFiles.environmentOf(file).isEmpty());
                n++) {
            file = Path.of(stem + "-" + n);
        }
        return file;
    }

    /** Letters, digits and hyphens only, so that a name is valid on every system and cannot leave the folder. */
    private static String safe(String name, String fallback) {
        String words = name.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
        String cut = words.codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(joining());
        return cut.isEmpty() ? fallback : OperatingSystem.isDeviceName(cut) ? cut + "_" : cut;
    }

    /** By path, relative to the target folder. */
    public Map<Path, Batch.Item> requests() {
        return requests;
    }

    public Set<Path> environmentFiles() {
        return environments.keySet();
    }

    /** What does not carry over, by request. */
    public List<String> notes() {
        return notes;
    }

    /** What the user should know about writing the environments there. */
    public List<String> warnings(Path target) {
        List<String> warnings = new ArrayList<>();
        environments.keySet().stream()
                .filter(file -> Git.exposure(target.resolve(file)) != Git.Exposure.SAFE)
                .forEach(file -> warnings.add("Git would commit " + file + ". Add it to .gitignore, or encrypt it."));
        environments
                .keySet()
                .forEach(file ->
                        reencodingWarning(target, file).map(Problem::describe).ifPresent(warnings::add));
        if (requests.isEmpty()
                && Files.isDirectory(target)
                && !RequestFiles.under(List.of(target)).isEmpty()) {
            warnings.add(
                    "A request's own variables win over an environment. If the collection defined the same names, import both together from one folder.");
        }
        return warnings;
    }

    public List<Path> conflicts(Path target) {
        return Stream.concat(requests.keySet().stream(), environments.keySet().stream())
                .map(target::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    public void write(Path target, boolean force, Job job) {
        List<Path> conflicts = conflicts(target);
        if (!force && !conflicts.isEmpty()) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(conflicts.get(0)),
                    "This file exists" + (conflicts.size() > 1 ? ", like " + (conflicts.size() - 1) + " more" : "")
                            + ", so nothing was written.",
                    "Choose another folder, or pass --force.");
        }
        try (FileBatch files = new FileBatch(target)) {
            int done = 0;
            for (Map.Entry<Path, Batch.Item> request : requests.entrySet()) {
                job.advance(done++, requests.size());
                files.write(request.getKey(), fileText(request.getValue()).getBytes(UTF_8), false);
            }
            environments
                    .keySet()
                    .forEach(file -> FileEdit.locked(target.resolve(file), () -> {
                        EnvDocument old = EnvDocument.readOrEmpty(target.resolve(file));
                        if (Form.of(old) != Form.PLAIN) {
                            throw new Failure(
                                    Kind.FILE,
                                    old.place(),
                                    "This file is encrypted, so nothing was written.",
                                    "Import into another folder.");
                        }
                        files.write(file, merged(old, file).source().bytes(), true);
                    }));
            files.keep();
        }
    }

    /** Keys of an existing file that the import does not know are kept. */
    private EnvDocument merged(EnvDocument old, Path file) {
        Map<String, String> quoted = new LinkedHashMap<>(requireNonNull(environments.get(file)));
        quoted.replaceAll((name, value) -> EnvQuoting.quote(value));
        return old.withQuoted(quoted);
    }

    private Optional<Problem> reencodingWarning(Path target, Path file) {
        try {
            return merged(EnvDocument.readOrEmpty(target.resolve(file)), file)
                    .source()
                    .reencodingWarning(Place.of(file));
        } catch (Failure unusable) {
            return Optional.empty(); // writing it gives the reason
        }
    }

    private static String fileText(Batch.Item item) {
        String text = item.description()
                        .lines()
                        .map(line -> ("# " + line.replaceAll("[\\p{Cntrl}&&[^\\t]]", "")).stripTrailing() + "\n")
                        .collect(joining())
                + RequestDocument.of(item.request()).source().text();
        if (text.length() > RequestDocument.MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.FILE,
                    "The request " + item.name() + " is larger than the limit of " + RequestDocument.MAX_MEBIBYTES
                            + " MiB.",
                    "Nothing was written.");
        }
        return text;
    }
}
