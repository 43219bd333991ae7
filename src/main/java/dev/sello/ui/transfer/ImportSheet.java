package dev.sello.ui.transfer;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Job;
import dev.sello.content.Units;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.store.settings.Setting;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.importer.Format;
import dev.sello.transfer.importer.ImportPlan;
import dev.sello.transfer.importer.Source;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.PagedRows;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Picks a source, shows what would come of it, and writes that into a folder. */
public final class ImportSheet {
    private final Services services;
    private final ScriptTrust trust;
    private final Consumer<Path> onImported;
    private final StackPane content = new StackPane();
    private final Sheet sheet = new Sheet("Import", content).sized(720, 540);
    private final ProgressBar progress = styled(new ProgressBar(0), "thin");
    private final Job job = new Job();
    private final Button write;
    private @Nullable ImportPlan plan;

    private ImportSheet(Services services, ScriptTrust trust, Consumer<Path> onImported) {
        this.trust = trust;
        this.services = services;
        this.onImported = onImported;
        write = sheet.cancellable().action("Import into a folder…", this::chooseTarget, "accent");
    }

    public static void open(Services services, ScriptTrust trust, Consumer<Path> onImported) {
        new ImportSheet(services, trust, onImported).start();
    }

    private void start() {
        write.setDisable(true);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setVisible(false);
        sheet.lifetime().onEnd(job::cancel);
        content.setMinHeight(0);
        Node sources = sources();
        content.getChildren()
                .add(Notices.empty(
                        Feather.DOWNLOAD,
                        "Bring requests in",
                        "From curl, .http files, Postman, Bruno, Insomnia, OpenAPI, Swagger or HAR.\nNothing is written before you have seen it.",
                        sources));
        services.sheets().show(sheet.focusing(sources.lookup(".button")));
    }

    private Node sources() {
        Consumer<Optional<Path>> fromPath = picked -> picked.ifPresent(path -> read(new Source.OnDisk(path), false));
        HBox buttons = row(
                "sheet-buttons",
                button(
                        Feather.FILE_TEXT,
                        "Choose a file…",
                        () -> fromPath.accept(services.picker().file("Import a file", null))),
                button(
                        Feather.FOLDER,
                        "Choose a folder…",
                        () -> fromPath.accept(services.picker().folder("Import a folder", null))),
                button(Feather.CLIPBOARD, "From the clipboard", () -> {
                    String text =
                            requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
                    read(new Source.Text(TextFile.of(text), new Place("the clipboard", 0, 0)), false);
                }));
        buttons.setAlignment(Pos.CENTER);
        return buttons;
    }

    private void read(Source source, boolean all) {
        write.setDisable(true);
        content.getChildren().setAll(Notices.empty(Feather.CLOCK, "Reading…", ""));
        services.background()
                .run(
                        () -> {
                            Format format = source.detect();
                            Batch batch = new Batch(all);
                            source.read(format, batch);
                            return Map.entry(
                                    format,
                                    new ImportPlan(batch, services.folders().userHome()));
                        },
                        read -> preview(read.getKey(), read.getValue(), assetsBox(source, all)),
                        problem -> content.getChildren().setAll(Notices.problems(List.of(problem), sources())));
    }

    private void preview(Format format, ImportPlan found, CheckBox assets) {
        plan = found;
        ListView<Path> files = list("Files to write", "side-list", "inset");
        files.getItems().addAll(found.files());
        DrawnRows.install(files, file -> {
            Request item = found.requests().get(file);
            return row(
                    "file-line",
                    styled(
                            new StackPane(
                                    item == null
                                            ? icon(
                                                    RequestDocument.isFolderFile(file)
                                                            ? Feather.SLIDERS
                                                            : found.environmentFiles()
                                                                            .contains(file)
                                                                    ? Feather.KEY
                                                                    : Feather.FILE_TEXT)
                                            : Notices.method(item.method())),
                            "badge"),
                    label(file.toString()));
        });
        Sections tabs = grow(styled(new Sections(), "settings"));
        tabs.add("Files", () -> files);
        tabs.add("Needs your attention", () -> scrolling(PagedRows.paragraphs(found.notes())));
        tabs.count("Files", files.getItems().size());
        tabs.badge("Needs your attention", Integer.toString(found.notes().size()), true);
        tabs.offer("Needs your attention", !found.notes().isEmpty());
        tabs.select("Files");
        HBox strip = row(
                "sheet-strip",
                label(
                        format.title() + ": " + Units.count(found.requests().size(), "request")
                                + (found.environmentFiles().isEmpty()
                                        ? ""
                                        : ", secrets in "
                                                + Units.count(
                                                        found.environmentFiles().size(), ".env file")),
                        "muted"));
        if (format == Format.HAR) {
            strip.getChildren().addAll(grow(new Region()), assets);
        }
        content.getChildren().setAll(new VBox(strip, progress, tabs));
        write.setDisable(false);
        write.requestFocus();
    }

    private CheckBox assetsBox(Source source, boolean all) {
        CheckBox box = new CheckBox("All, with images, styles, fonts and scripts");
        box.setSelected(all);
        box.setOnAction(event -> read(source, box.isSelected()));
        return box;
    }

    private void offerDotenv() {
        services.sheets()
                .show(Sheets.question(
                                "Load .env files?",
                                "The imported secrets are in .env files, which Sello does not load yet. Loading applies to every folder; you can switch it off in Settings.")
                        .cancellable()
                        .choice("Load .env files", () -> services.preferences().set(Setting.DOTENV, true), "accent"));
    }

    private void chooseTarget() {
        ImportPlan chosen = requireNonNull(plan);
        services.picker()
                .folder("Import into", null)
                .ifPresent(target -> services.background().run(() -> chosen.conflicts(target), conflicts -> {
                    if (conflicts.isEmpty()) {
                        write(chosen, target, false);
                    } else {
                        services.sheets()
                                .confirm(
                                        "Overwrite " + Units.count(conflicts.size(), "file") + "?",
                                        conflicts.get(0).getFileName() + " is there already.",
                                        "Overwrite",
                                        () -> write(chosen, target, true));
                    }
                }));
    }

    private void write(ImportPlan chosen, Path target, boolean force) {
        write.setDisable(true);
        progress.setVisible(true);
        sheet.lifetime().every(80, () -> progress.setProgress(job.progress()));
        services.background()
                .run(
                        () -> {
                            List<String> warnings = chosen.warnings(target);
                            writeAndTrust(chosen, target, force);
                            return warnings;
                        },
                        warnings -> {
                            sheet.close();
                            onImported.accept(target);
                            services.toasts()
                                    .show("Imported "
                                            + Units.count(chosen.requests().size(), "request"));
                            if (!chosen.environmentFiles().isEmpty()
                                    && !services.preferences().get(Setting.DOTENV)) {
                                offerDotenv();
                            }
                            if (!warnings.isEmpty()) {
                                services.toasts().problem(new Problem(Kind.FILE, String.join("\n", warnings), ""));
                            }
                        },
                        problem -> {
                            write.setDisable(false);
                            progress.setVisible(false);
                            services.sheets().problem("Not imported", problem);
                        });
    }

    /** Only the scripts in the files that it writes are trusted, not those that were in the folder already. */
    private void writeAndTrust(ImportPlan chosen, Path target, boolean force) {
        chosen.write(target, force, job);
        List<String> scripts = chosen.requests().isEmpty()
                ? List.of()
                : ScriptTrust.digestsIn(chosen.files().stream()
                        .filter(file -> RequestDocument.isRequestFile(file) || RequestDocument.isFolderFile(file))
                        .map(target::resolve));
        Platform.runLater(() -> trust.imported(target, scripts));
    }
}
