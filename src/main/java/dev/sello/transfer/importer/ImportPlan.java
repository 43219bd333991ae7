package dev.sello.transfer.importer;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Job;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.git.Git;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.transfer.batch.Attachment;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Origins;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The files that an import would write. It writes all of them or none. */
public final class ImportPlan {
    private final Map<Path, Request> requests = new LinkedHashMap<>();
    private final Map<Path, Request> settings = new LinkedHashMap<>();
    private final Map<Path, Map<String, String>> environments;
    private final Map<Path, Attachment> attachments;
    private final List<String> notes;
    private final Path home;
    private final Origins origins;

    /** @param home where the search for outer settings ends */
    public ImportPlan(Batch batch, Path home) {
        this.home = home;
        origins = batch.origins;
        Placement placement = new Placement(batch);
        Layout layout = new Layout(batch, placement.settings().keySet());
        ScriptNames names = new ScriptNames(batch.items(), placement.settings());
        for (Batch.Item item : batch.items()) {
            Path file = layout.pathOf(item).orElseThrow();
            origins.place(item, file);
            Request request = item.request();
            requests.put(
                    file,
                    withNeeds(item, file, layout)
                            .withScripts(names.of(item, file))
                            .withVariables(request.variables().stream()
                                    .map(placement::undefinedIfEmpty)
                                    .toList()));
        }
        placement
                .settings()
                .forEach((folder, own) -> layout.pathOf(folder)
                        .ifPresent(path -> settings.put(
                                path.resolve(Destination.SETTINGS),
                                folder.parent == null ? SourcePaths.addTo(own, batch, layout) : own)));
        environments = placement.secrets();
        attachments = batch.attachments();
        notes = batch.notes();
        if (requests.isEmpty()
                && environments.isEmpty()
                && settings.values().stream()
                        .allMatch(own -> own.variables().isEmpty()
                                && own.folder().environments().isEmpty())) {
            throw new Failure(
                    Kind.FILE,
                    "There is no request or environment to import.",
                    notes.isEmpty() ? "Check the source and its format." : notes.get(0));
        }
    }

    private static Request withNeeds(Batch.Item item, Path file, Layout layout) {
        List<String> paths = item.needed().stream()
                .flatMap(other -> layout.pathOf(other).stream())
                .map(other ->
                        file.resolveSibling("").relativize(other).toString().replace(File.separatorChar, '/'))
                .toList();
        Request request = item.request();
        return paths.isEmpty() ? request : request.withOptions(request.options().with(RequestOption.NEEDS, paths));
    }

    /** By path, relative to the target folder. */
    public Map<Path, Request> requests() {
        return requests;
    }

    /** The {@code .env} files, which hold only secrets. */
    public Set<Path> environmentFiles() {
        return environments.keySet();
    }

    public List<Path> files() {
        return Stream.of(settings.keySet(), environments.keySet(), attachments.keySet(), requests.keySet())
                .flatMap(Set::stream)
                .toList();
    }

    /** What does not carry over, one line for each kind. */
    public List<String> notes() {
        return notes;
    }

    /** What the user should know about writing there. */
    public List<String> warnings(Path target) {
        List<String> warnings = new ArrayList<>();
        environments.keySet().stream()
                .filter(file -> Git.exposure(target.resolve(file)) != Git.Exposure.SAFE)
                .forEach(file -> warnings.add("Git would commit " + file + ". Add it to .gitignore, or encrypt it."));
        environments
                .keySet()
                .forEach(file ->
                        reencodingWarning(target, file).map(Problem::describe).ifPresent(warnings::add));
        if (!requests.isEmpty()) {
            warnings.addAll(destination(target).warnings(requests.keySet(), settings.keySet()));
        }
        return warnings;
    }

    private Destination destination(Path target) {
        return new Destination(target, home, requests.keySet());
    }

    /** The environments to add to the target's own settings, where the import brings nothing else for them. */
    private Optional<Map<String, List<Field>>> toMerge(Path target) {
        return Optional.ofNullable(settings.get(Destination.SETTINGS))
                .filter(own -> requests.isEmpty()
                        && own.withFolder(FolderKeys.NONE).equals(Request.of("GET", ""))
                        && Files.isRegularFile(target.resolve(Destination.SETTINGS)))
                .map(own -> own.folder().environments());
    }

    /** The files in which something would be replaced. */
    public List<Path> conflicts(Path target) {
        boolean onlyAdds = toMerge(target)
                .filter(added -> !destination(target).wouldReplace(added))
                .isPresent();
        return files().stream()
                .filter(file -> !(onlyAdds && file.equals(Destination.SETTINGS)))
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
                            "This file exists"
                                    + (conflicts.size() > 1 ? ", like " + (conflicts.size() - 1) + " more" : "")
                                    + ", so nothing was written.",
                            "Choose another folder, or pass --force.")
                    .inWindow("Choose another folder.");
        }
        try (FileBatch files = new FileBatch(target)) {
            writeSettings(target, files);
            int done = 0;
            for (Map.Entry<Path, Request> request : requests.entrySet()) {
                job.advance(done++, requests.size());
                files.write(
                        request.getKey(),
                        bytes(request.getKey(), origins.document(request.getKey(), request.getValue())),
                        false);
            }
            attachments.forEach((file, attachment) -> {
                try {
                    files.write(file, attachment.bytes(), false);
                } catch (IOException e) {
                    throw FileErrors.reading(file, e);
                }
            });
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

    private void writeSettings(Path target, FileBatch files) {
        Destination destination = destination(target);
        Optional<Map<String, List<Field>>> added = toMerge(target);
        if (added.isPresent()) {
            FileEdit.locked(target.resolve(Destination.SETTINGS), () -> {
                files.write(
                        Destination.SETTINGS,
                        destination.withEnvironments(added.get()).source().bytes(),
                        false);
            });
            return;
        }
        Map<Path, Request> all = new LinkedHashMap<>(settings);
        if (!requests.isEmpty() && destination.needsRoot(all.containsKey(Destination.SETTINGS))) {
            Request own = all.getOrDefault(Destination.SETTINGS, Request.of("GET", ""));
            all.put(
                    Destination.SETTINGS,
                    own.withFolder(new FolderKeys(true, own.folder().environments())));
        }
        all.forEach((file, own) ->
                files.write(file, bytes(file, RequestDocument.ofFolder(origins.linked(file, own, target))), false));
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

    private static byte[] bytes(Path file, RequestDocument document) {
        byte[] bytes = document.source().bytes();
        if (bytes.length > RequestDocument.MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.FILE,
                    file + " would be larger than the limit of " + RequestDocument.MAX_MEBIBYTES + " MiB.",
                    "Nothing was written.");
        }
        return bytes;
    }
}
