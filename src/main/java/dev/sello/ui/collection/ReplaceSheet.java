package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.collection.Replacement;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows what a replacement would change in a folder, and writes the files that stay ticked. */
public final class ReplaceSheet {
    private static final int MOST_LINES = 20;
    private final Path folder;
    private final Services services;
    private final TextField find = field("Text to find", "Exact text, as it stands in the files");
    private final TextField with = field("Replacement", "Nothing");
    private final ListView<Replacement.FileChange> files = grow(list("Changes", "side-list"));
    private final Label empty = label("", "muted");
    private final Label summary = label("", "muted");
    private final Set<Path> leftOut = new HashSet<>();
    private final AtomicLong round = new AtomicLong();
    private final Latest searching;
    private final Sheet sheet;
    private final Button write;
    private @Nullable Replacement previewed;

    private ReplaceSheet(Path folder, Services services) {
        this.folder = folder;
        this.services = services;
        searching = new Latest(services.background());
        HBox texts = row("field-line", grow(labelled("Find", find)), grow(labelled("Replace with", with)));
        sheet = new Sheet("Replace in " + folder.getFileName(), column("sheet-body", texts, files, summary))
                .sized(760, 560)
                .focusing(find)
                .cancellable();
        write = sheet.action("Replace", this::write, "accent");
    }

    public static void open(Path folder, Services services) {
        new ReplaceSheet(folder, services).start();
    }

    private void start() {
        files.setPlaceholder(empty);
        files.setFocusTraversable(false);
        DrawnRows.install(files, this::card);
        find.textProperty().subscribe(text -> search());
        with.textProperty().subscribe((before, text) -> search());
        sheet.lifetime().onEnd(round::incrementAndGet);
        services.sheets().show(sheet);
    }

    private void search() {
        long mine = round.incrementAndGet();
        previewed = null;
        write.setDisable(true);
        if (find.getText().isEmpty()) {
            display(List.of(), "Searches every request and sello.toml in the folder.");
            return;
        }
        summary.setText("Searching…");
        Replacement replacement = new Replacement(find.getText(), with.getText());
        searching.run(
                () -> replacement.preview(folder, () -> round.get() == mine),
                changes -> {
                    if (round.get() == mine) {
                        previewed = replacement;
                        display(changes, "Nothing matches.");
                    }
                },
                problem -> display(List.of(), Notices.brief(problem)));
    }

    private void display(List<Replacement.FileChange> changes, String withoutAny) {
        empty.setText(withoutAny);
        files.getItems().setAll(changes);
        count();
    }

    private List<Replacement.FileChange> chosen() {
        return files.getItems().stream()
                .filter(change -> change.refusal().isEmpty() && !leftOut.contains(change.file()))
                .toList();
    }

    private void count() {
        summary.setText(files.getItems().isEmpty() ? "" : Replacement.summary(chosen()));
        write.setDisable(previewed == null || chosen().isEmpty());
    }

    private Node card(Replacement.FileChange change) {
        CheckBox box = new CheckBox(folder.relativize(change.file()).toString());
        box.setMnemonicParsing(false);
        box.setDisable(change.refusal().isPresent());
        box.setSelected(change.refusal().isEmpty() && !leftOut.contains(change.file()));
        box.setOnAction(event -> {
            if (!leftOut.remove(change.file())) {
                leftOut.add(change.file());
            }
            count();
        });
        VBox lines = column("replace-lines");
        lines.disableProperty().bind(box.selectedProperty().not());
        change.lines().stream()
                .limit(MOST_LINES)
                .forEach(line -> lines.getChildren()
                        .addAll(
                                row(
                                        "replace-before",
                                        fixed(label(Integer.toString(line.number()), "replace-number")),
                                        label("− " + line.before(), "code")),
                                row(
                                        "replace-after",
                                        fixed(label("", "replace-number")),
                                        label("+ " + line.after(), "code"),
                                        spacer(),
                                        fixed(label(
                                                line.inSecret() ? "changes a secret" : "", "muted", "small-text")))));
        if (change.lines().size() > MOST_LINES) {
            lines.getChildren()
                    .add(label("and " + (change.lines().size() - MOST_LINES) + " more", "muted", "small-text"));
        }
        return column(
                "replace-file",
                box,
                change.refusal()
                        .<Node>map(problem -> label(problem.message(), "complaint"))
                        .orElse(lines));
    }

    private void write() {
        Replacement agreed = Objects.requireNonNull(previewed);
        List<Replacement.FileChange> chosen = chosen();
        sheet.close();
        services.background().inOrder(() -> agreed.write(chosen), outcome -> {
            Set<Path> done = Set.copyOf(outcome.written());
            String said = "Replaced "
                    + Replacement.summary(chosen.stream()
                            .filter(change -> done.contains(change.file()))
                            .toList());
            if (outcome.refused().isEmpty()) {
                services.toasts().show(said);
            } else {
                services.sheets()
                        .show(new Sheet(said, Notices.problems(outcome.refused()))
                                .sized(620, 380)
                                .choice("OK", () -> {}, "accent"));
            }
        });
    }
}
