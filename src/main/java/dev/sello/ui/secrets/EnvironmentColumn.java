package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Secret;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One environment of a project. A card that is dropped on it is bound, and a {@code .env} file is imported. */
final class EnvironmentColumn extends VBox {
    /** A drag carries the secret's name, never its value. */
    static final DataFormat SECRET = new DataFormat("application/x-sello-secret");

    private static final int MOST_CARDS = 100;

    EnvironmentColumn(
            SecretsModel.Board board,
            String environment,
            Supplier<Optional<Secret>> selected,
            SecretsModel model,
            SecretSheets sheets,
            Services services) {
        Path project = board.project();

        List<Binding> bindings = board.bindings().stream()
                .filter(binding -> binding.environment().equals(environment))
                .toList();
        Label title = label(environment, "column-title");
        mark(title, "production", EnvFiles.isProduction(environment));
        Button add = iconButton(
                Feather.PLUS,
                "Bind the selected secret in " + environment,
                () -> selected.get()
                        .ifPresentOrElse(
                                secret -> BindSheet.open(
                                        services,
                                        secret,
                                        name -> model.bind(new Binding(secret.name(), project, environment, name))),
                                () -> services.toasts().refuse("Select a secret on the left first")));
        Button upload = iconButton(
                Feather.UPLOAD,
                "Import a .env into " + environment,
                () -> services.picker()
                        .file("Import a .env file", project)
                        .ifPresent(file -> model.importFile(file, project, environment)));
        VBox cards = column("cards");
        bindings.stream()
                .limit(MOST_CARDS)
                .forEach(binding -> cards.getChildren().add(card(binding, model, sheets)));
        if (bindings.isEmpty() || bindings.size() > MOST_CARDS) {
            cards.getChildren()
                    .add(paragraph(
                            bindings.isEmpty()
                                    ? "Drag a secret or a .env file here."
                                    : "and " + (bindings.size() - MOST_CARDS) + " more",
                            "muted",
                            "small-text"));
        }
        Button footer = bindings.isEmpty() && !environment.equals(Binding.DEFAULT)
                ? button(
                        "Remove this environment",
                        () -> model.change(registry -> registry.removeEnvironment(project, environment)),
                        "tool")
                : named(
                        button(
                                Feather.FILE_TEXT,
                                "Copy to .env",
                                () -> sheets.copyToFile(project, environment),
                                "tool"),
                        "Copy " + environment + " to .env");
        footer.setDisable(bindings.isEmpty() && environment.equals(Binding.DEFAULT));
        getStyleClass().add("environment-column");
        setAccessibleText("Environment " + environment);
        getChildren().addAll(row("column-head", title, spacer(), upload, add), scrolling(cards), footer);
        acceptDrops(project, environment, model);
    }

    private void acceptDrops(Path project, String environment, SecretsModel model) {
        setOnDragOver(event -> {
            if (event.getDragboard().hasContent(SECRET) || event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                mark(this, "target", true);
                event.consume();
            }
        });
        setOnDragExited(event -> mark(this, "target", false));
        setOnDragDropped(event -> {
            Dragboard dropped = event.getDragboard();
            if (dropped.getContent(SECRET) instanceof String name) {
                model.bindDropped(new Binding(name, project, environment, name));
            } else {
                dropped.getFiles().forEach(file -> model.importFile(file.toPath(), project, environment));
            }
            event.setDropCompleted(true);
            event.consume();
        });
    }

    private static Node card(Binding binding, SecretsModel model, SecretSheets sheets) {
        VBox words = grow(column(
                "words", tip(label(binding.variable(), "code"), binding.variable() + " in " + binding.environment())));
        if (!binding.variable().equals(binding.secret())) {
            words.getChildren().add(label("from " + binding.secret(), "muted", "small-text"));
        }
        words.setMinWidth(0);
        HBox card = row(
                "secret-card",
                words,
                iconButton(
                        Feather.X,
                        "Unbind " + binding.variable() + " in " + binding.environment(),
                        () -> model.change(registry -> registry.unbind(binding))));
        draggable(card, binding::secret, sheets);
        return card;
    }

    /** Also opens the secret on a double click. */
    static void draggable(Node card, Supplier<String> name, SecretSheets sheets) {
        card.setOnDragDetected(event -> {
            Dragboard dragged = card.startDragAndDrop(TransferMode.COPY);
            dragged.setDragView(card.snapshot(null, null), event.getX(), event.getY());
            dragged.setContent(Map.of(SECRET, name.get()));
            event.consume();
        });
        card.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                sheets.details(name.get());
            }
        });
    }
}
