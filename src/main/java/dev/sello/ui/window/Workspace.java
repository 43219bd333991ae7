package dev.sello.ui.window;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.ui.document.Document;
import dev.sello.ui.document.OnDisk;
import dev.sello.ui.run.RunTab;
import dev.sello.ui.services.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open tabs, and what can be done with them as a set. It has no view. */
public final class Workspace {
    private static final int MOST_RECENT = 8;

    private final ObjectProperty<Optional<Path>> folder = new SimpleObjectProperty<>(Optional.empty());

    private final Services services;
    private final TabCloser closer;
    private final PreviewTab preview = new PreviewTab();
    private final ObservableList<Document> documents = FXCollections.observableArrayList();
    private final ObservableList<OpenTab> tabs = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<OpenTab>> front = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Document>> active = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    Workspace(Services services) {
        this.services = services;
        closer = new TabCloser(this, services);
        front.subscribe(tab -> active.set(tab.flatMap(OpenTab::request)));
    }

    static String newId() {
        return Long.toString(System.currentTimeMillis(), 36) + "-"
                + Long.toString(ThreadLocalRandom.current().nextLong(Long.MAX_VALUE), 36);
    }

    void restore(Startup startup) {
        recent.setAll(startup.session().recent());
        Optional<Document> chosen = Optional.empty();
        for (Startup.Restored tab : startup.tabs()) {
            Document document = new Document(tab.id(), folder::get, services);
            if (tab.draft() != null) {
                document.restore(tab.draft(), tab.disk());
            } else {
                document.load(requireNonNull(tab.disk()));
            }
            append(document);
            chosen = chosen.isEmpty() || tab.active() ? Optional.of(document) : chosen;
        }
        chosen.ifPresent(this::bringForward);
        chosen.flatMap(Document::file).ifPresent(this::remember);
    }

    public ObservableList<Document> documents() {
        return documents;
    }

    /** The request in front; empty if there is no tab, or a run is in front. */
    public ReadOnlyObjectProperty<Optional<Document>> active() {
        return active.getReadOnlyProperty();
    }

    ObservableList<OpenTab> tabs() {
        return tabs;
    }

    ObjectProperty<Optional<OpenTab>> front() {
        return front;
    }

    Optional<RunTab> activeRun() {
        return front.get().flatMap(OpenTab::folderRun);
    }

    void bringForward(Document document) {
        front.set(Optional.of(new OpenTab.OfDocument(document)));
    }

    private void append(Document document) {
        documents.add(document);
        tabs.add(new OpenTab.OfDocument(document));
    }

    /** Brings a folder's run to the front. A folder has one tab, so that its choices last from run to run. */
    RunTab showRun(Path root, Supplier<RunTab> create) {
        RunTab run = tabs.stream()
                .flatMap(tab -> tab.folderRun().stream())
                .filter(open -> open.folder().equals(root))
                .findFirst()
                .orElseGet(create);
        OpenTab tab = new OpenTab.OfRun(run);
        if (!tabs.contains(tab)) {
            tabs.add(tab);
        }
        front.set(Optional.of(tab));
        return run;
    }

    void reorder(Comparator<OpenTab> order) {
        FXCollections.sort(tabs, order);
        FXCollections.sort(documents, Comparator.comparing(OpenTab.OfDocument::new, order));
    }

    /** Follows a property of whichever request is in front. */
    <T> ObservableValue<T> ofActive(Function<Document, ObservableValue<T>> property, T withoutOne) {
        return active.flatMap(document -> document.map(property).orElse(null)).orElse(withoutOne);
    }

    /** The folder that is open as a collection. */
    ObjectProperty<Optional<Path>> folder() {
        return folder;
    }

    ObservableList<Path> recent() {
        return recent;
    }

    public Document create() {
        return add(new Document(newId(), folder::get, services));
    }

    /** Opens an unsaved request that takes its variables from a folder. */
    Document create(Request request, Optional<Path> origin) {
        Document document = new Document(newId(), folder::get, services);
        document.startFrom(null, request, origin);
        return add(document);
    }

    void duplicate(Document original) {
        add(original.duplicate(newId()));
    }

    private Document add(Document document) {
        append(document);
        bringForward(document);
        return document;
    }

    /** Opens the files in tabs, and shows the first. One that is open already is not opened twice. */
    public void open(List<Path> files) {
        open(files, false);
    }

    void preview(Path file) {
        open(List.of(file), true);
    }

    private void open(List<Path> files, boolean previewing) {
        services.background()
                .inOrder(
                        () -> files.stream()
                                .map(file -> OnDisk.read(file.toAbsolutePath().normalize()))
                                .toList(),
                        read -> {
                            Optional<Document> blank = active.get().filter(Document::isUntouched);
                            int before = documents.size();
                            List<Document> opened = read.stream()
                                    .flatMap(disk -> open(disk).stream())
                                    .toList();
                            if (!opened.isEmpty()) {
                                opened.get(0).file().ifPresent(this::remember);
                                Optional<Document> replaced = previewing && documents.size() > before
                                        ? preview.passTo(opened.get(0))
                                        : Optional.empty();
                                if (!previewing) {
                                    opened.forEach(preview::keep);
                                }
                                bringForward(opened.get(0));
                                replaced.ifPresent(this::discard);
                                blank.ifPresent(this::discard);
                            }
                        });
    }

    private Optional<Document> open(OnDisk disk) {
        if (!disk.canBeOpened() && find(disk.file()).isEmpty()) {
            recent.remove(disk.file());
            services.toasts()
                    .problem(new Problem(Kind.FILE, Place.of(disk.file()), "The file is no longer there.", ""));
            return Optional.empty();
        }
        remember(disk.file());
        return find(disk.file()).or(() -> {
            Document document = new Document(newId(), folder::get, services);
            document.load(disk);
            append(document);
            return Optional.of(document);
        });
    }

    public Optional<Document> find(Path file) {
        return documents.stream()
                .filter(document -> document.file().equals(Optional.of(file)))
                .findFirst();
    }

    private void remember(Path file) {
        recent.setAll(Stream.concat(Stream.of(file), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    /** Where file dialogs start. */
    @Nullable
    Path likelyFolder() {
        return active.get()
                .flatMap(document -> document.form().folder())
                .or(folder::get)
                .or(() -> recent.stream().findFirst().map(Path::getParent))
                .orElse(null);
    }

    void save(Document document, Runnable onSaved) {
        if (document.problems().getValue().isEmpty()) {
            document.file().ifPresentOrElse(file -> document.saveTo(file, onSaved), () -> saveAs(document, onSaved));
        }
    }

    void saveAs(Document document, Runnable onSaved) {
        if (!document.problems().getValue().isEmpty() || document.form().isFolder()) {
            return;
        }
        String name = document.file()
                        .map(RequestDocument::nameOf)
                        .orElseGet(() -> SuggestedName.of(document.form().get().url()))
                + RequestDocument.EXTENSION;
        services.picker().saveAs("Save the request", likelyFolder(), name).ifPresent(chosen -> {
            Path file = RequestDocument.isRequestFile(chosen)
                    ? chosen
                    : chosen.resolveSibling(chosen.getFileName() + RequestDocument.EXTENSION);
            if (find(file).filter(other -> !other.equals(document)).isPresent()) {
                services.sheets()
                        .problem(
                                "Not saved",
                                new Problem(
                                        Kind.FILE,
                                        Place.of(file),
                                        "It is open in another tab.",
                                        "Close that tab, or choose another name."));
                return;
            }
            Runnable write = () -> document.saveTo(file, () -> {
                remember(file);
                onSaved.run();
            });
            // The dialog has asked about the name that was typed, not about the one with the extension added.
            services.background().inOrder(() -> !file.equals(chosen) && Files.exists(file), taken -> {
                if (taken) {
                    services.sheets()
                            .confirm(
                                    "Replace " + file.getFileName() + "?",
                                    "A request of that name is already there.",
                                    "Replace",
                                    write);
                } else {
                    write.run();
                }
            });
        });
    }

    /** Asks first if that would lose edits. */
    public void close(Document document) {
        closer.close(document, () -> {});
    }

    TabCloser closer() {
        return closer;
    }

    PreviewTab previewTab() {
        return preview;
    }

    void close(OpenTab tab) {
        tab.request().ifPresentOrElse(this::close, () -> remove(tab));
    }

    public void discard(Document document) {
        remove(new OpenTab.OfDocument(document));
    }

    private void remove(OpenTab tab) {
        int index = tabs.indexOf(tab);
        if (index < 0) {
            return;
        }
        if (front.get().equals(Optional.of(tab))) {
            front.set(
                    tabs.size() == 1
                            ? Optional.empty()
                            : Optional.of(tabs.get(index + (index + 1 < tabs.size() ? 1 : -1))));
        }
        tabs.remove(index);
        tab.request().ifPresent(documents::remove);
        tab.lifetime().end();
    }

    void cycle(int step) {
        front.get()
                .ifPresent(current ->
                        front.set(Optional.of(tabs.get(Math.floorMod(tabs.indexOf(current) + step, tabs.size())))));
    }
}
