package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.Secret;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;

/** What the secrets view shows, kept in step with the registry, and the changes that it can make. */
final class SecretsModel {
    private static final int MOST_CARDS = 1000;

    private final Services services;
    private final Registry registry;
    private final Latest loading;
    private final StringProperty search = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Path>> project = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Snapshot>> snapshot = new SimpleObjectProperty<>(Optional.empty());

    /** The project's side. Its unlinked keys are those of its example file that a secret of the same name could fill. */
    record Board(
            Path project,
            List<String> environments,
            List<Binding> bindings,
            List<Path> envFiles,
            List<String> unlinked,
            List<Registry.StaleCopy> stale) {}

    record Snapshot(
            Registry.Status status,
            List<Secret> secrets,
            List<Path> projects,
            Optional<Board> board,
            Optional<Problem> problem) {}

    SecretsModel(Services services) {
        this.services = services;
        registry = services.registry();
        loading = new Latest(services.background());
        search.subscribe(this::refresh);
        project.subscribe(this::refresh);
    }

    StringProperty search() {
        return search;
    }

    ObjectProperty<Optional<Path>> project() {
        return project;
    }

    ObservableValue<Optional<Snapshot>> snapshot() {
        return snapshot;
    }

    Registry registry() {
        return registry;
    }

    void refresh() {
        String text = search.get().strip();
        Optional<Path> folder = project.get();
        loading.run(() -> read(text, folder), read -> {
            if (!snapshot.get().equals(Optional.of(read))) {
                snapshot.set(Optional.of(read));
            }
        });
    }

    private Snapshot read(String text, Optional<Path> folder) {
        Registry.Status none = new Registry.Status(false, false, false, false, 0);
        try {
            if (!registry.exists()) {
                return new Snapshot(none, List.of(), List.of(), Optional.empty(), Optional.empty());
            }
            List<Binding> all = registry.bindings(null);
            List<Path> projects = Stream.concat(
                            folder.map(FileErrors::realPath).stream(),
                            all.stream().map(Binding::project))
                    .distinct()
                    .sorted()
                    .toList();
            Optional<Path> shown =
                    folder.map(FileErrors::realPath).or(() -> projects.stream().findFirst());
            return new Snapshot(
                    registry.status(),
                    registry.search(text, MOST_CARDS),
                    projects,
                    shown.map(found -> board(found, all)),
                    Optional.empty());
        } catch (Failure failure) {
            return new Snapshot(none, List.of(), List.of(), Optional.empty(), Optional.of(failure.problem()));
        }
    }

    private Board board(Path folder, List<Binding> all) {
        List<Binding> bindings =
                all.stream().filter(binding -> binding.project().equals(folder)).toList();
        Set<String> wanted = EnvFiles.example(folder).map(EnvDocument::read).stream()
                .flatMap(example -> example.entries().stream())
                .map(EnvLine.Entry::key)
                .filter(key -> bindings.stream()
                        .noneMatch(binding -> binding.variable().equals(key)))
                .collect(Collectors.toSet());
        return new Board(
                folder,
                registry.environments(folder),
                bindings,
                EnvFiles.in(folder),
                wanted.isEmpty()
                        ? List.of()
                        : registry.search("", -1).stream()
                                .map(Secret::name)
                                .filter(wanted::contains)
                                .toList(),
                registry.staleCopies().stream()
                        .filter(copy -> copy.file().startsWith(folder))
                        .toList());
    }

    /** Runs in the background, where it may ask for the password. */
    void change(Consumer<Registry> work) {
        change(work, () -> {});
    }

    void change(Consumer<Registry> work, Runnable onDone) {
        services.background().run(Executors.callable(() -> work.accept(registry), true), done -> {
            refresh();
            onDone.run();
        });
    }

    void bind(Binding binding) {
        change(open -> bindAndWarn(binding));
    }

    private void bindAndWarn(Binding binding) {
        registry.bind(binding);
        Profiles.load(services.folders())
                .guess(binding.project())
                .exposure(binding.variable())
                .ifPresent(warning ->
                        Platform.runLater(() -> services.toasts().problem(new Problem(Kind.USAGE, warning, ""))));
    }

    /** A drop asks nothing, so the provider's usual name is offered afterwards. */
    void bindDropped(Binding binding) {
        change(open -> {
            bindAndWarn(binding);
            Secret secret = open.secret(binding.secret());
            if (!Profiles.load(services.folders())
                    .betterNames(secret, binding.variable())
                    .isEmpty()) {
                Platform.runLater(() -> services.toasts()
                        .offer(
                                binding.variable() + " is not a usual name for " + secret.provider(),
                                "Rename…",
                                () -> BindSheet.open(services, secret, name -> rename(binding, name))));
            }
        });
    }

    private void rename(Binding binding, String variable) {
        if (!variable.equals(binding.variable())) {
            change(open -> {
                bindAndWarn(new Binding(binding.secret(), binding.project(), binding.environment(), variable));
                open.unbind(binding);
            });
        }
    }

    private record Import(List<Registry.Imported> results, boolean leftOpen) {}

    void importFile(Path file, Path folder, String environment) {
        services.background()
                .run(
                        () -> {
                            Map<String, String> values = services.crypt()
                                    .values(new EnvVariables(List.of(EnvDocument.read(file)), services.environment()));
                            return new Import(
                                    registry.importValues(
                                            folder, environment, file, values, Profiles.load(services.folders())),
                                    Unlocked.wasLeftOpen(file, services.folders()));
                        },
                        done -> {
                            refresh();
                            Pairs list = new Pairs();
                            done.results().forEach(result -> list.add(result.variable(), result.describe()));
                            VBox body = column(
                                    "sheet-body", done.results().isEmpty() ? paragraph("It has no values.") : list);
                            if (done.leftOpen()) {
                                body.getChildren().add(0, SecretSheets.leftOpen(file));
                            }
                            services.sheets()
                                    .show(new Sheet(
                                                    "Imported " + file.getFileName() + " into " + environment,
                                                    scrolling(body))
                                            .choice("OK", () -> {}, "accent"));
                        });
    }
}
