package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.EnvExport;
import dev.sello.secrets.registry.Profiles;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows by name what a copy to a file would change, and lets the user choose the file and the secrets. */
final class CopySheet {
    private static final int MOST_ROWS = 300;

    private final Services services;
    private final SecretsModel model;
    private final Path project;
    private final String environment;
    private final Latest planning;
    private final Set<String> skipped = new HashSet<>();
    private final VBox notices = column("labelled");
    private final VBox rows = new VBox();
    private final CheckBox all = named(new CheckBox("All secrets"), "All of the secrets");
    private final MenuButton files = styled(named(new MenuButton(), "File"), "picker");
    private final Label explanation = paragraph("", "muted", "small-text");
    private final Sheet sheet;
    private final Button write;
    private final Button writeProduction;
    private @Nullable Plan plan;

    private record Plan(Path file, EnvExport export, boolean leftOpen) {}

    CopySheet(Services services, SecretsModel model, Path project, String environment) {
        this.services = services;
        this.model = model;
        this.project = project;
        this.environment = environment;
        planning = new Latest(services.background());
        sheet = new Sheet(
                        "Copy " + environment + " to a file",
                        scrolling(column(
                                "sheet-body",
                                labelled("File", files),
                                explanation,
                                notices,
                                new VBox(row("pair", all), rows))))
                .sized(540, 520)
                .cancellable();
        write = sheet.action("Write", this::write, "accent");
        writeProduction = sheet.action("Write production secrets", this::write, "danger");
        files.setMnemonicParsing(false);
        usualFiles().forEach(name -> files.getItems().add(item(name, () -> planFor(project.resolve(name)))));
        files.getItems()
                .add(item(
                        "Another file…",
                        () -> services.picker()
                                .saveAs("Copy to a file", project, EnvFiles.BASE)
                                .ifPresent(this::planFor)));
    }

    private List<String> usualFiles() {
        String own = environment.equals(Binding.DEFAULT) ? EnvFiles.BASE : EnvFiles.BASE + "." + environment;
        return Stream.of(own, EnvFiles.BASE)
                .flatMap(name -> name.endsWith(".local") ? Stream.of(name) : Stream.of(name, name + ".local"))
                .distinct()
                .toList();
    }

    void open() {
        planning.run(() -> read(project.resolve(usualFiles().get(0))), first -> {
            display(first);
            services.sheets().show(sheet.focusing(first.export().isProduction() ? files : write));
        });
    }

    /** The sheet goes on showing the previous file until this one has been read. */
    private void planFor(Path file) {
        planning.run(() -> read(file), this::display);
    }

    private Plan read(Path file) {
        Profiles.Tool tool = Profiles.load(services.folders()).guess(project);
        return new Plan(
                file,
                new EnvExport(
                        new EnvExport.Target(file, project, environment, tool, false),
                        model.registry().resolve(project, environment, null),
                        services.keyring(),
                        services.environment()),
                Unlocked.wasLeftOpen(file, services.folders()));
    }

    private void display(Plan shown) {
        plan = shown;
        Map<String, EnvExport.Change> changes = shown.export().changes();
        files.setText(String.valueOf(shown.file().getFileName()));
        explanation.setText("The chosen secrets are merged into "
                + services.folders().abbreviate(shown.file()) + ". Its other lines stay as they are.");
        show(write, !shown.export().isProduction());
        show(writeProduction, shown.export().isProduction());
        all.setOnAction(event -> {
            skipped.clear();
            if (!all.isSelected()) {
                skipped.addAll(changes.keySet());
            }
            display(shown);
        });
        rows.getChildren()
                .setAll(changes.keySet().stream()
                        .limit(MOST_ROWS)
                        .map(variable -> rowOf(variable, shown))
                        .toList());
        if (changes.size() > MOST_ROWS) {
            rows.getChildren().add(label("and " + (changes.size() - MOST_ROWS) + " more", "muted"));
        }
        showChoice(shown);
    }

    private Node rowOf(String variable, Plan shown) {
        CheckBox box = styled(named(new CheckBox(variable), "Copy " + variable), "code");
        box.setMnemonicParsing(false);
        box.setSelected(!skipped.contains(variable));
        Label change = fixed(label(String.valueOf(shown.export().changes().get(variable)), "muted"));
        change.visibleProperty().bind(box.selectedProperty());
        box.setOnAction(event -> {
            if (box.isSelected()) {
                skipped.remove(variable);
            } else {
                skipped.add(variable);
            }
            showChoice(shown);
        });
        return row("pair", box, spacer(), change);
    }

    private void showChoice(Plan shown) {
        EnvExport chosen = shown.export().without(skipped);
        boolean none = chosen.changes().isEmpty();
        all.setSelected(skipped.isEmpty());
        all.setIndeterminate(!skipped.isEmpty() && !none);
        write.setDisable(none || chosen.isProduction());
        writeProduction.setDisable(none);
        notices.getChildren()
                .setAll(chosen.warnings().stream().map(Notices::warning).toList());
        if (shown.leftOpen()) {
            notices.getChildren().add(0, SecretSheets.leftOpen(shown.file()));
        }
        if (chosen.isProduction()) {
            notices.getChildren().add(Notices.error("These are production secrets."));
        }
        show(notices, !notices.getChildren().isEmpty());
    }

    private void write() {
        Plan shown = plan;
        if (shown != null && !planning.isBusy()) {
            EnvExport chosen = shown.export().without(skipped);
            sheet.close();
            services.background().run(() -> chosen.write(model.registry(), services.crypt()), warning -> {
                model.refresh();
                warning.ifPresentOrElse(
                        services.toasts()::problem,
                        () -> services.toasts().show("Updated " + shown.file().getFileName()));
            });
        }
    }
}
