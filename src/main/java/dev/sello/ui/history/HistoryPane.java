package dev.sello.ui.history;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.request.Request;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.DrawnRows;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Rehearsal;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Past sends, newest first: all of them, or the active request's. */
public final class HistoryPane extends VBox {
    /** Opens a past request in a tab, with the variables of its folder. */
    public interface Reopen {
        void accept(Request request, Optional<Path> folder, boolean send);
    }

    private final Services services;
    private final ObservableValue<Optional<Path>> activeFile;
    private final Latest searching;
    private final TextField search = field("Search the history", "Search");
    private final ToggleButton onlyThis = iconToggle(Feather.FILTER, "Only this request");
    private final ListView<Entry> list = grow(list("History", "side-list"));

    public HistoryPane(ObservableValue<Optional<Path>> activeFile, Reopen reopen, Services services) {
        this.services = services;
        this.activeFile = activeFile;
        searching = new Latest(services.background());
        EntrySheets sheets = new EntrySheets(services, reopen);
        List<Entry> selected = list.getSelectionModel().getSelectedItems();
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        DrawnRows.install(list, HistoryPane::line);
        list.setPlaceholder(paragraph("Nothing here yet.", "muted"));
        Runnable open = () -> selected.stream().findFirst().ifPresent(sheets::open);
        list.setOnMouseClicked(event ->
                Optional.of(open).filter(action -> event.getClickCount() == 2).ifPresent(Runnable::run));
        list.setOnKeyPressed(key -> Optional.of(open)
                .filter(action -> key.getCode() == KeyCode.ENTER)
                .ifPresent(Runnable::run));
        Button view = button("Open", open, "tool");
        view.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        Button compare = button(
                "Compare",
                () -> pair().ifPresentOrElse(
                                two -> sheets.compare(two.get(0), two.get(1)),
                                () -> services.toasts().refuse("Select two entries, or one that has an earlier send")),
                "tool");
        compare.disableProperty().bind(view.disableProperty());
        Node off = styled(
                Notices.info(
                        "The history is off.",
                        button("Switch on", () -> services.preferences().set(Setting.HISTORY, true), "small")),
                "flush");
        services.preferences().of(Setting.HISTORY).subscribe(on -> show(off, !on));
        getChildren()
                .addAll(
                        row("strip", grow(search), onlyThis),
                        off,
                        list,
                        styled(
                                row(
                                        "strip",
                                        view,
                                        compare,
                                        spacer(),
                                        iconButton(
                                                Feather.TRASH_2,
                                                "Clear the history",
                                                () -> services.sheets()
                                                        .confirm(
                                                                "Clear the history?",
                                                                "Every entry is erased.",
                                                                "Clear",
                                                                () -> services.history()
                                                                        .change(History::clear)))),
                                "footer"));
        search.setPrefColumnCount(4);
        search.textProperty().subscribe((before, now) -> refresh());
        onlyThis.setOnAction(event -> refresh());
        activeFile.subscribe((before, now) -> refresh());
        services.history().revision().subscribe((before, now) -> refresh());
        sceneProperty().subscribe((before, now) -> refresh());
        disabledProperty().subscribe((before, now) -> refresh());
    }

    /** Only its rows, in a sheet like that of quick open or a run: the pane itself would load the history. */
    public static void rehearse(Rehearsal rehearsal) {
        ListView<Entry> rows = list("History", "side-list");
        DrawnRows.install(rows, HistoryPane::line);
        rehearsal.add(
                lifetime -> new Sheet("", new VBox(field("", ""), rows)).cancellable(),
                sheet -> rows.getItems().add(new Entry(1, Instant.EPOCH, "a", "GET", "a", 200, Duration.ZERO, 0)));
    }

    public void focus() {
        search.requestFocus();
    }

    /** The two that are selected, or the selected one and the send of that request before it; the older first. */
    private Optional<List<Entry>> pair() {
        List<Entry> selected = list.getSelectionModel().getSelectedItems();
        Entry newer = Collections.max(selected, Comparator.comparingLong(Entry::id));
        return (selected.size() > 1 ? selected : list.getItems())
                .stream()
                        .filter(other -> other.id() < newer.id()
                                && (selected.size() > 1 || other.file().equals(newer.file())))
                        .findFirst()
                        .map(older -> List.of(older, newer));
    }

    private void refresh() {
        String text = search.getText();
        Optional<String> file = onlyThis.isSelected() ? activeFile.getValue().map(Path::toString) : Optional.of("");
        // Behind the sheet of a run it would be redrawn many times a second.
        if (getScene() != null && !isDisabled()) {
            searching.run(
                    () -> file.map(name -> services.history().store().search(text, name))
                            .orElse(List.of()),
                    found -> {
                        if (!found.equals(list.getItems())) {
                            list.getItems().setAll(found);
                        }
                    });
        }
    }

    static String when(Instant time) {
        LocalDateTime local = LocalDateTime.ofInstant(time, ZoneId.systemDefault());
        return local.format(DateTimeFormatter.ofPattern(
                local.toLocalDate().equals(LocalDate.now(ZoneId.systemDefault())) ? "HH:mm:ss" : "d MMM HH:mm",
                Locale.ENGLISH));
    }

    private static Node line(Entry entry) {
        Label url = label(entry.url().replaceFirst("^https?://", ""), "muted", "small-text");
        url.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return named(
                column(
                        "words",
                        row(
                                "field-line",
                                Notices.method(entry.method()),
                                label(entry.name()),
                                spacer(),
                                styled(
                                        Notices.status(
                                                entry.status(),
                                                entry.status() == 0 ? "failed" : Integer.toString(entry.status())),
                                        "tiny")),
                        row("field-line", url, spacer(), fixed(label(when(entry.time()), "muted", "small-text")))),
                "Entry " + entry.id() + ", " + entry.name());
    }
}
