package dev.sello.ui.document;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.files.FileStamp;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.send.RequestSource;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.session.Draft;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.response.TabSend;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** An open request. It knows what is saved, what is edited, and whether the file has changed underneath. */
public final class Document {
    private static final Request BLANK = Request.of("GET", "");

    /** How the file differs from what the edits were made on. */
    public enum Conflict {
        NONE,
        CHANGED,
        MISSING,
        UNREADABLE
    }

    private final String id;
    private final Services services;
    private final Supplier<Optional<Path>> openFolder;
    private final Lifetime lifetime = new Lifetime();
    private final RequestForm form = new RequestForm(BLANK, this::folder);
    private final TabSend sending;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Request> saved = new SimpleObjectProperty<>(BLANK);
    private final ObjectProperty<Conflict> conflict = new SimpleObjectProperty<>(Conflict.NONE);
    private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Problem>> warnings = new SimpleObjectProperty<>(List.of());
    private final BooleanBinding dirty = Bindings.createBooleanBinding(
            () -> conflict.get() != Conflict.NONE || isEdited(), form.request(), saved, conflict);

    /** The text that a save edits, so that its comments survive. */
    private @Nullable RequestDocument base;

    /** For a copy that is not saved yet, the folder whose variables its original had. */
    private Optional<Path> borrowedFolder = Optional.empty();

    private String knownDigest = "";
    private FileStamp stamp = FileStamp.MISSING;
    private int savesUnderWay;

    private Runnable onRebased = () -> {};
    private Runnable onSaving = () -> {};

    /** Until it has a file, the request belongs to whichever folder is open. */
    public Document(String id, Supplier<Optional<Path>> openFolder, Services services) {
        this.openFolder = openFolder;
        this.id = id;
        this.services = services;
        this.sending = new TabSend(services, lifetime);
        file.subscribe(form::setFile);
    }

    /** Shows a file, dropping any edits. One that cannot be read is shown as its problems. */
    public void load(OnDisk disk) {
        accept(disk);
        form.edit(edited -> saved.get());
        problems.set(disk.problems());
    }

    /** Takes the file as the state to compare with and to save into, and leaves the edits. */
    private void accept(OnDisk disk) {
        file.set(Optional.of(disk.file()));
        stamp = disk.stamp();
        RequestDocument document = disk.document();
        if (document != null) {
            base = document;
            knownDigest = disk.digest();
            saved.set(document.request());
            warnings.set(document.warnings());
        }
        conflict.set(disk.isMissing() && !awaitsFirstSave(disk) ? Conflict.MISSING : Conflict.NONE);
        onRebased.run();
    }

    /** Called when the edits come to rest on another state of the file. */
    public void onRebased(Runnable listener) {
        onRebased = listener;
    }

    /** Starts as an unsaved request with this content. */
    public void startFrom(@Nullable RequestDocument text, Request request, Optional<Path> folder) {
        borrowedFolder = folder;
        base = text;
        form.edit(blank -> request);
    }

    public void restore(Draft draft, @Nullable OnDisk disk) {
        startFrom(draft.document(), draft.document().request(), Optional.empty());
        knownDigest = draft.base();
        if (disk != null) {
            notice(disk);
        }
    }

    public Document duplicate(String newId) {
        Document copy = new Document(newId, openFolder, services);
        copy.startFrom(base, form.get(), ownFolder());
        return copy;
    }

    /** Looks for changes to the file. */
    public void checkDisk() {
        FileStamp known = stamp;
        file().ifPresent(path -> services.background().inOrder(() -> OnDisk.readIfChanged(path, known), changed -> {
            if (known.equals(stamp) && file().equals(Optional.of(path))) {
                changed.ifPresent(this::notice);
            }
        }));
    }

    private void notice(OnDisk disk) {
        RequestDocument document = disk.document();
        if (!isEdited()) {
            load(disk);
        } else if (awaitsFirstSave(disk)
                || (document != null
                        && (disk.digest().equals(knownDigest)
                                || document.request().equals(form.get())))) {
            accept(disk);
        } else {
            file.set(Optional.of(disk.file()));
            stamp = disk.stamp();
            conflict.set(
                    document != null ? Conflict.CHANGED : disk.isMissing() ? Conflict.MISSING : Conflict.UNREADABLE);
        }
    }

    /** Settles a conflict, for the file's version or for the edits. */
    public void resolve(boolean keepEdits) {
        file().ifPresent(path ->
                services.background().inOrder(() -> OnDisk.read(path), keepEdits ? this::accept : this::load));
    }

    /** Reloads the variables from outside the request, if their files or settings have changed. */
    public void checkContext(SendSettings options) {
        Path folder = form.folder().orElse(null);
        Path own = file().orElse(null);
        ContextSources known = form.context().get().sources();

        services.background()
                .inOrder(
                        () -> {
                            if (services.contexts().sources(folder, options).equals(known)) {
                                return Optional.<RequestContext>empty();
                            }
                            RequestContext found = services.contexts().load(folder, own, options);
                            found.environments(); // so that the FX thread never waits for the registry
                            return Optional.of(found);
                        },
                        // Two looks may have found the same change.
                        changed -> changed.filter(found -> !found.sources()
                                        .equals(form.context().get().sources()))
                                .ifPresent(form.context()::set));
    }

    /** The callback runs only if the request is on disk afterwards. */
    public void saveTo(Path target, Runnable onSaved) {
        Supplier<RequestDocument> edited = snapshot();
        boolean ownFile = file().equals(Optional.of(target));
        // Read when the write's turn comes, since an earlier save may still be on its way.
        Supplier<String> expected = () -> CompletableFuture.supplyAsync(() -> knownDigest, Platform::runLater)
                .join();
        savesUnderWay++;
        onSaving.run();
        services.background()
                .inOrder(
                        () -> FileEdit.locked(target, () -> OnDisk.write(target, ownFile, expected, edited)),
                        written -> {
                            savesUnderWay--;
                            accept(written);
                            onSaved.run();
                        },
                        problem -> {
                            savesUnderWay--;
                            checkDisk();
                            services.sheets().problem("Not saved. Your edits are kept", problem);
                        });
    }

    /** Called when a save takes the present content. */
    public void onSaving(Runnable listener) {
        onSaving = listener;
    }

    public boolean isSaving() {
        return savesUnderWay > 0;
    }

    /** The present content as file text. The supplier does the slow part, on any thread. */
    private Supplier<RequestDocument> snapshot() {
        RequestDocument from = base;
        Request request = form.get();
        boolean ofFolder = form.isFolder();
        return () -> from != null
                ? from.with(request)
                : ofFolder ? RequestDocument.ofFolder(request) : RequestDocument.of(request);
    }

    public Supplier<Draft> draft() {
        Supplier<RequestDocument> edited = snapshot();
        Path path = file().orElse(null);
        String digest = knownDigest;
        return () -> new Draft(id, path, digest, edited.get());
    }

    public RequestSource source() {
        return new RequestSource(form.get(), file().orElse(null), base, folder().orElse(null));
    }

    private Optional<Path> folder() {
        return ownFolder().or(openFolder);
    }

    private Optional<Path> ownFolder() {
        return file().map(Path::getParent).or(() -> borrowedFolder);
    }

    /** Follows the move of its file, or of a folder above it. */
    public void moved(Path from, Path to) {
        file().filter(path -> path.startsWith(from)).ifPresent(path -> {
            file.set(Optional.of(to.resolve(from.relativize(path))));
            onRebased.run();
        });
    }

    private boolean isEdited() {
        return !form.get().equals(saved.get());
    }

    /** A new tab that nothing has been typed into. */
    public boolean isUntouched() {
        return file().isEmpty() && !isEdited();
    }

    public String title() {
        return file().map(Document::titleOf).orElse("Untitled");
    }

    /** A folder's settings go by the folder's name. */
    public static String titleOf(Path file) {
        return RequestDocument.isFolderFile(file)
                ? String.valueOf(requireNonNull(file.getParent()).getFileName())
                : RequestDocument.nameOf(file);
    }

    private boolean awaitsFirstSave(OnDisk disk) {
        return knownDigest.isEmpty() && disk.isUnwrittenFolderFile();
    }

    public String id() {
        return id;
    }

    public Optional<Path> file() {
        return file.get();
    }

    public ObservableValue<Optional<Path>> fileProperty() {
        return file;
    }

    public ObservableValue<Boolean> dirty() {
        return dirty;
    }

    public ObservableValue<Conflict> conflict() {
        return conflict;
    }

    /** Why the file cannot be shown; empty if it can. */
    public ObservableValue<List<Problem>> problems() {
        return problems;
    }

    public ObservableValue<List<Problem>> warnings() {
        return warnings;
    }

    public RequestForm form() {
        return form;
    }

    public TabSend sending() {
        return sending;
    }

    public Lifetime lifetime() {
        return lifetime;
    }
}
