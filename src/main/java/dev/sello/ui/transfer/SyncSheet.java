package dev.sello.ui.transfer;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.Objects.requireNonNull;

import dev.sello.content.Job;
import dev.sello.problem.Problem;
import dev.sello.transfer.sync.Change;
import dev.sello.transfer.sync.SyncPlan;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows what an OpenAPI document would change in a folder, and writes that once the user agrees. */
public final class SyncSheet {
    private static final int PROGRESS_MILLIS = 80;

    private final Services services;
    private final Path folder;
    private final Runnable onSynced;
    private final StackPane content = grow(new StackPane());
    private final ProgressBar progress = styled(new ProgressBar(), "thin");
    private final Job job = new Job();
    private final Sheet sheet;
    private final Button cancel;
    private final Button write;
    private @Nullable SyncPlan plan;

    private SyncSheet(Services services, Path folder, Runnable onSynced) {
        this.services = services;
        this.folder = folder;
        this.onSynced = onSynced;
        sheet = new Sheet("Sync " + folder.getFileName() + " with OpenAPI", new VBox(progress, content))
                .sized(720, 540);
        cancel = sheet.action("Cancel", sheet::close);
        write = sheet.action("Sync", this::write, "accent");
    }

    public static void open(Services services, Path folder, Runnable onSynced) {
        services.picker()
                .file("Choose the OpenAPI document", folder)
                .ifPresent(document -> new SyncSheet(services, folder, onSynced).compare(document));
    }

    private void compare(Path document) {
        write.setDisable(true);
        progress.setMaxWidth(Double.MAX_VALUE);
        content.setMinHeight(0);
        content.getChildren().setAll(Notices.empty(Feather.CLOCK, "Comparing…", ""));
        sheet.lifetime().onEnd(job::cancel);
        sheet.lifetime().every(PROGRESS_MILLIS, () -> progress.setProgress(job.progress()));
        progress.setProgress(0);
        services.sheets().show(sheet);
        services.background()
                .afterDiskWork(() -> services.background()
                        .run(
                                () -> SyncPlan.of(
                                        document, folder, services.folders().userHome(), job),
                                found -> preview(document, found),
                                this::fail));
    }

    private void preview(Path document, SyncPlan found) {
        plan = found;
        progress.setVisible(false);
        String name = String.valueOf(document.getFileName());
        VBox shown = new VBox();
        if (!found.notes().isEmpty()) {
            HBox warning = Notices.warning(found.notes().get(0));
            if (found.notes().size() > 1) {
                warning.getChildren()
                        .add(button("Show all " + found.notes().size(), () -> showWarnings(found.notes()), "small"));
            }
            shown.getChildren().add(warning);
        }
        if (found.changes().isEmpty()) {
            shown.getChildren()
                    .add(grow(Notices.empty(
                            Feather.CHECK_CIRCLE, "Up to date", "The folder has everything in " + name + ".")));
        } else {
            ListView<Change> changes = grow(list("Changes", "side-list", "inset"));
            changes.getItems().setAll(found.changes());
            DrawnRows.install(changes, SyncSheet::line);
            shown.getChildren()
                    .addAll(
                            row(
                                    "sheet-strip",
                                    label(
                                            name + ": " + found.summary()
                                                    + ". Your edits stay, and nothing is deleted.",
                                            "muted")),
                            changes);
        }
        content.getChildren().setAll(shown);
        if (found.isUpToDate()) {
            offerOnlyClosing();
        } else {
            write.setDisable(false);
            write.requestFocus();
        }
    }

    private static Node line(Change change) {
        VBox words =
                column("sync-words", label(change.path()), label(change.file().toString(), "caption"));
        if (!change.details().isEmpty()) {
            String details = String.join("; ", change.details());
            words.getChildren().add(tip(label(details, "small-text"), String.join("\n", change.details())));
        }
        words.setMinWidth(0);
        return named(
                row(
                        "sync-line",
                        fixed(styled(new StackPane(Notices.method(change.method())), "badge")),
                        grow(words),
                        fixed(label(
                                change.type().word(),
                                "chip",
                                "sync-" + change.type().word()))),
                change.type().word() + " " + change.method() + " " + change.path());
    }

    private void write() {
        SyncPlan agreed = requireNonNull(plan);
        write.setDisable(true);
        progress.setVisible(true);
        services.background()
                .inOrder(
                        () -> {
                            agreed.write(job);
                            return agreed.summary();
                        },
                        summary -> {
                            sheet.close();
                            onSynced.run();
                            services.toasts().show("Synced: " + summary);
                        },
                        this::fail);
    }

    private void fail(Problem problem) {
        progress.setVisible(false);
        content.getChildren().setAll(Notices.problems(List.of(problem)));
        offerOnlyClosing();
    }

    private void offerOnlyClosing() {
        show(write, false);
        cancel.setText("Close");
        cancel.requestFocus();
    }

    private void showWarnings(List<String> notes) {
        ListView<String> list = Controls.list("Warnings");
        list.getItems().setAll(notes);
        services.sheets().show(new Sheet("Warnings", list).sized(680, 420));
    }
}
