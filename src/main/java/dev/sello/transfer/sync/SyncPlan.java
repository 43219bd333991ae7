package dev.sello.transfer.sync;

import static java.util.stream.Collectors.joining;

import dev.sello.cartero.OperationNote;
import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.RequestFiles;
import dev.sello.content.Job;
import dev.sello.openapi.ApiDocument;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.transfer.importer.PlannedWrites;
import dev.sello.transfer.openapi.Api;
import dev.sello.transfer.openapi.ApiOperation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a sync would write. It writes all of that or nothing. */
public final class SyncPlan {
    private final Path folder;
    private final List<Change> changes = new ArrayList<>();
    private final PlannedWrites writes;
    private final List<String> notes = new ArrayList<>();

    private SyncPlan(Path folder) {
        this.folder = folder;
        writes = new PlannedWrites(folder);
    }

    /** The search for outer settings ends below the home folder. */
    public static SyncPlan of(Path document, Path folder, Path home, Job job) {
        List<Path> paths = Files.isDirectory(folder) ? RequestFiles.under(List.of(folder)) : List.of();
        if (paths.isEmpty()) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(folder),
                    "This is not a folder with requests, so there is nothing to sync.",
                    "Import the document first.");
        }
        SyncPlan plan = new SyncPlan(folder.toAbsolutePath().normalize());
        ApiDocument read = ApiDocument.read(document);
        read.notes().forEach(problem -> plan.notes.add(problem.located()));
        Api api = Api.of(read, (where, text) -> {});
        if (api.operations().isEmpty()) {
            throw new Failure(Kind.FILE, Place.of(document), "The document has no operations.", "Nothing was changed.");
        }
        plan.compare(api, paths, new FolderFiles(home), job);
        return plan;
    }

    private void compare(Api api, List<Path> paths, FolderFiles settings, Job job) {
        long steps = 2L * paths.size();
        int done = 0;
        List<Existing> files = new ArrayList<>();
        for (Path path : paths) {
            job.advance(done++, steps);
            files.add(Existing.read(path.toAbsolutePath().normalize()));
        }
        Matching matching = new Matching(api.operations(), api.baseUrl(), files);
        Additions additions = new Additions(folder, api, files, matching, settings);
        for (ApiOperation operation : matching.missing()) {
            job.advance(done, steps);
            Path file = additions.place(operation);
            writes.create(
                    file,
                    operation.note().newFile(additions.request(operation, file)).source());
            list(Change.Type.ADDED, file, operation.note(), List.of());
        }
        additions.folderFiles().forEach((file, own) -> writes.create(file, own.source()));
        for (Existing file : files) {
            job.advance(done++, steps);
            matching.operationOf(file)
                    .filter(operation -> !file.note().equals(Optional.of(operation.note())))
                    .ifPresent(operation -> update(file, operation));
        }
        files.forEach(file -> matching.removed(file).ifPresent(note -> {
            list(Change.Type.REMOVED, file.file(), note, List.of());
            if (!note.removed()) {
                rewrite(file, file.source(), note.asRemoved());
            }
        }));
    }

    private void update(Existing file, ApiOperation operation) {
        RequestDocument old = file.document();
        Update update = new Update(old.request(), file.note(), operation);
        if (!update.details().isEmpty()) {
            rewrite(file, old.with(update.request()).source(), operation.note());
            list(Change.Type.CHANGED, file.file(), operation.note(), update.details());
        }
    }

    private void rewrite(Existing file, TextFile edited, OperationNote note) {
        TextFile after = edited.withText(note.into(edited.text()));
        after.reencodingWarning(Place.of(file.file())).ifPresent(warning -> notes.add(warning.located()));
        writes.replace(file.file(), file.source(), after);
    }

    private void list(Change.Type type, Path file, OperationNote note, List<String> details) {
        changes.add(new Change(type, folder.relativize(file), note.method(), note.path(), details));
    }

    /** The added, then the changed, then the removed. */
    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** A removed operation that an earlier sync has listed does not count. */
    public boolean isUpToDate() {
        return writes.isEmpty();
    }

    /** As in "2 added, 1 changed". */
    public String summary() {
        return changes.stream()
                .collect(Collectors.groupingBy(Change::type, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().word())
                .collect(joining(", "));
    }

    public void write(Job job) {
        writes.write(job);
    }
}
