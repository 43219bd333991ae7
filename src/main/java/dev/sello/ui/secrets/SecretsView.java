package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.sello.content.Units;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.Secret;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** All secrets as cards, beside one project's environments. */
public final class SecretsView extends StackPane {
    private static final int REFRESH_MILLIS = 1500;

    private final Services services;
    private final SecretsModel model;
    private final SecretSheets sheets;
    private final ListView<Secret> cards = list("All secrets", "secret-list");
    private final MenuButton projects =
            styled(named(new MenuButton("", icon(Feather.FOLDER)), "Project"), "picker", "small");
    private final MenuButton store = fixed(styled(named(new MenuButton(), "Registry"), "picker", "small"));
    private final VBox notices = new VBox();
    private final HBox columns = styled(new HBox(), "environment-columns");
    private final Node main;
    private @Nullable ShownBoard shownBoard;
    private final TextField search = field("Search secrets", "Search");

    private record ShownBoard(Optional<SecretsModel.Board> board, boolean encrypted) {}

    public SecretsView(Services services, Lifetime lifetime) {
        this.services = services;
        model = new SecretsModel(services);
        sheets = new SecretSheets(services, model);
        model.search().bind(search.textProperty());
        search.setOnAction(event -> cards.requestFocus());
        projects.setMnemonicParsing(false);
        DrawnRows.install(cards, this::card);
        cards.setPlaceholder(paragraph("No secrets here yet.", "muted"));
        cards.setOnKeyPressed(key -> selected().ifPresent(secret -> {
            if (key.getCode() == KeyCode.ENTER) {
                sheets.details(secret.name());
            } else if (key.getCode() == KeyCode.DELETE) {
                sheets.remove(secret.name());
            }
        }));
        ScrollPane board = grow(new ScrollPane(columns));
        board.setFitToHeight(true);
        board.setFitToWidth(true);
        VBox right = grow(new VBox(row("strip", projects, spacer(), store), notices, board));
        right.setMinWidth(0);
        right.setPrefWidth(100);
        main = new HBox(
                column(
                        "secret-side",
                        row("strip", grow(search), iconButton(Feather.PLUS, "New secret", sheets::create)),
                        grow(cards)),
                right);
        setMinSize(0, 0);
        model.snapshot()
                .subscribe(
                        snapshot -> snapshot.ifPresent(found -> Focus.keep(this, () -> display(found), this::focus)));
        // Other processes change the registry too, and the manager locks itself.
        lifetime.every(REFRESH_MILLIS, () -> {
            if (getScene() != null) {
                model.refresh();
            }
        });
    }

    public void showProject(Optional<Path> project) {
        model.project().set(project.or(model.project()::get));
        model.refresh();
    }

    /** Until the registry has been read there is no control to focus, so the view holds the keyboard for it. */
    public void focus() {
        (getChildren().contains(main) ? search : requireNonNullElse(lookup(".button"), this)).requestFocus();
    }

    private Optional<Secret> selected() {
        return Optional.ofNullable(cards.getSelectionModel().getSelectedItem());
    }

    private void display(SecretsModel.Snapshot snapshot) {
        if (snapshot.problem().isPresent()) {
            only(this, Notices.problems(List.of(snapshot.problem().get()), button("Restore a backup…", this::restore)));
            return;
        }
        if (!snapshot.status().exists()) {
            only(
                    this,
                    Notices.empty(
                            Feather.KEY,
                            "One place for your secrets",
                            "Store a key once, bind it to every project that needs it, and rotate it in one step.",
                            button(
                                    "Create an encrypted registry",
                                    () -> model.change(registry -> registry.create(true)),
                                    "accent"),
                            button(
                                    "Create it as plain text",
                                    () -> model.change(registry -> registry.create(false)),
                                    "tool")));
            return;
        }
        only(this, main);
        if (!cards.getItems().equals(snapshot.secrets())) {
            Optional<String> name = selected().map(Secret::name);
            cards.getItems().setAll(snapshot.secrets());
            snapshot.secrets().stream()
                    .filter(secret -> name.equals(Optional.of(secret.name())))
                    .findFirst()
                    .ifPresent(cards.getSelectionModel()::select);
        }
        showStore(snapshot.status());
        showProjects(snapshot);
        ShownBoard wanted = new ShownBoard(snapshot.board(), snapshot.status().encrypted());
        if (!wanted.equals(shownBoard)) {
            shownBoard = wanted;
            showBoard(snapshot);
        }
    }

    private void showStore(Registry.Status status) {
        store.setText(!status.encrypted() ? "Plain text" : status.locked() ? "Locked" : "Unlocked");
        store.setGraphic(
                !status.encrypted()
                        ? icon(Feather.ALERT_TRIANGLE, "fault-icon")
                        : status.locked() ? icon(Feather.LOCK) : icon(Feather.UNLOCK, "open-icon"));
        store.getItems()
                .setAll(
                        !status.encrypted()
                                ? List.of(item("Encrypt…", this::rekey))
                                : List.of(
                                        status.locked()
                                                ? item("Unlock…", () -> model.change(Registry::unlock))
                                                : item("Lock", () -> model.change(Registry::lock)),
                                        item("Change the password…", this::rekey)));
        store.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "Back up…",
                                () -> services.picker()
                                        .saveAs("Back up the registry", null, "secrets-backup.db")
                                        .ifPresent(file -> model.change(
                                                registry -> registry.backUp(file),
                                                () -> services.toasts().show("Wrote " + file.getFileName())))),
                        item("Restore a backup…", this::restore));
    }

    private void rekey() {
        model.change(registry -> registry.rekey(() -> Optional.of(registry.newPassword())));
    }

    private void restore() {
        services.picker()
                .file("Restore a backup", null)
                .ifPresent(file -> services.sheets()
                        .confirm(
                                "Restore " + file.getFileName() + "?",
                                "It replaces the registry. The present one is kept beside it, as secrets.db.replaced.",
                                "Restore",
                                () -> model.change(registry -> registry.restore(file))));
    }

    private void showProjects(SecretsModel.Snapshot snapshot) {
        projects.setText(snapshot.board()
                .map(board -> String.valueOf(board.project().getFileName()))
                .orElse("No project"));
        projects.getItems()
                .setAll(snapshot.projects().stream()
                        .map(project ->
                                item(services.folders().abbreviate(project), () -> showProject(Optional.of(project))))
                        .toList());
        projects.getItems().add(item("Another folder…", this::pickProject));
    }

    private void pickProject() {
        showProject(services.picker().folder("Choose a project", null));
    }

    private void showBoard(SecretsModel.Snapshot snapshot) {
        notices.getChildren().clear();
        if (!snapshot.status().encrypted()) {
            notice(Notices.warning(
                    "The registry is plain text: whoever can read its file has every secret.",
                    button("Encrypt…", this::rekey, "small")));
        }
        SecretsModel.Board board = snapshot.board().orElse(null);
        if (board == null) {
            columns.getChildren()
                    .setAll(Notices.empty(
                            Feather.FOLDER,
                            "Choose a project",
                            "Its environments appear here as columns.",
                            button("Choose a folder…", this::pickProject)));
            return;
        }
        Path project = board.project();
        for (Path file : board.envFiles()) {
            String environment = Binding.environmentOf(file);
            if (notices.getChildren().size() < 2
                    && board.bindings().stream()
                            .noneMatch(binding -> binding.environment().equals(environment))) {
                notice(Notices.info(
                        "This project has a " + file.getFileName() + " file.",
                        button(
                                "Import " + file.getFileName(),
                                () -> model.importFile(file, project, environment),
                                "small")));
            }
        }
        if (!board.unlinked().isEmpty()) {
            notice(Notices.info(
                    "The example file lists secrets that you have: " + String.join(", ", board.unlinked()) + ".",
                    button(
                            "Link them",
                            () -> model.change(registry -> board.unlinked()
                                    .forEach(name -> registry.bind(new Binding(name, project, Binding.DEFAULT, name)))),
                            "small")));
        }
        board.stale().stream()
                .collect(Collectors.groupingBy(
                        Registry.StaleCopy::file, Collectors.mapping(Registry.StaleCopy::variable, joining(", "))))
                .forEach((file, variables) ->
                        notice(Notices.warning(file.getFileName() + " has an older value of " + variables + ".")));
        columns.getChildren()
                .setAll(board.environments().stream()
                        .map(name -> new EnvironmentColumn(board, name, this::selected, model, sheets, services))
                        .toList());
        columns.getChildren().add(iconButton(Feather.PLUS, "New environment", () -> sheets.addEnvironment(project)));
    }

    private void notice(Node banner) {
        notices.getChildren().add(styled(banner, "flush"));
    }

    private Node card(Secret secret) {
        String places = secret.places() == 0 ? "unused" : Units.count(secret.places(), "place");
        VBox words = grow(column(
                "words",
                label(secret.name(), "code"),
                label(
                        secret.provider().isEmpty() ? places : secret.provider() + " · " + places,
                        "muted",
                        "small-text")));
        words.setMinWidth(0);
        HBox card = row(
                "secret-card",
                words,
                iconButton(Feather.MORE_HORIZONTAL, "Open " + secret.name(), () -> sheets.details(secret.name())));
        EnvironmentColumn.draggable(card, secret::name, sheets);
        return named(card, "Secret " + secret.name());
    }
}
