package dev.sello.ui.stream;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Syntax;
import dev.sello.http.stream.LiveSocket;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.SavedMessage;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.BodyEditor;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Messages tab: a WebSocket request's saved messages, and the editor of the selected one. */
public final class MessagesPane extends VBox {
    private static final int LONGEST_TITLE = 60;

    private final RequestForm form;
    private final Services services;
    private final ObservableValue<Optional<LiveSocket>> socket;
    private final ListView<Integer> list = list("Saved messages", "side-list", "saved-messages");
    private final BodyEditor editor;
    private final ValueField path = new ValueField("File path", "frame.bin");
    private final Node filePage = scrolling(column(
            "page",
            labelled("File", path),
            paragraph(
                    "It is sent as one binary message. The path is relative to the request.", "muted", "small-text")));
    private final StackPane editing = grow(new StackPane());
    private final HBox listed = new HBox(fixed(list), editing);
    private final StackPane content = grow(new StackPane());
    private final Node empty =
            Notices.empty(Feather.MESSAGE_SQUARE, "No messages", "Add one to send it while connected.");
    private final Button rename = iconButton(Feather.EDIT_2, "Rename the message", this::rename);
    private final Button remove = iconButton(Feather.TRASH_2, "Remove the message", this::remove);
    private final Button send = button(Feather.SEND, "Send", this::sendSelected, "small", "accent");
    private final List<ListCell<Integer>> cells = new ArrayList<>();

    public MessagesPane(
            RequestForm form, ObservableValue<Optional<LiveSocket>> socket, Services services, Lifetime lifetime) {
        this.form = form;
        this.socket = socket;
        this.services = services;
        editor = new BodyEditor(
                services,
                form.scope(),
                lifetime,
                text -> change(old -> new SavedMessage(old.name(), text, old.file())));
        path.onEdit(text -> change(old -> new SavedMessage(old.name(), old.text(), text)));
        path.suggestVariables(form.scope()::getValue);
        list.setCellFactory(view -> cell());
        EscapeKey.passOn(list, this);
        list.getSelectionModel().selectedIndexProperty().subscribe(this::showSelected);
        contextMenu(
                list,
                event -> List.of(
                        item("Rename…", this::rename),
                        item("Move up", () -> move(-1)),
                        item("Move down", () -> move(1)),
                        item("Remove", this::remove)));
        SocketSettings settings = new SocketSettings(form);
        ToggleButton more = iconToggle(Feather.SLIDERS, "Protocols and the number to receive");
        more.selectedProperty().subscribe(open -> show(settings, open));
        more.setSelected(!form.get().webSocket().protocols().isEmpty());
        Stream.of(editing, listed, content, list).forEach(region -> region.setMinHeight(0));
        editing.setMinWidth(0);
        getChildren()
                .addAll(
                        row(
                                "strip",
                                named(
                                        button(Feather.PLUS, "Add", () -> add(SavedMessage.ofText("")), "tool"),
                                        "Add a message"),
                                iconButton(Feather.PAPERCLIP, "Add a file as a binary message", this::addFile),
                                rename,
                                remove,
                                spacer(),
                                more,
                                styled(tip(send, "Send the message"), "send-message")),
                        settings,
                        content);
        form.watch(request -> request.webSocket().messages(), this::display);
        socket.subscribe(now -> showSelected());
    }

    /** The list holds positions, so that typing does not replace the selected row. */
    private ListCell<Integer> cell() {
        ListCell<Integer> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Integer index, boolean isEmpty) {
                super.updateItem(index, isEmpty);
                setText(title(index));
            }
        };
        cell.setPrefWidth(0);
        cells.add(cell);
        return cell;
    }

    private String title(@Nullable Integer index) {
        if (index == null || index >= messages().size()) {
            return "";
        }
        SavedMessage message = messages().get(index);
        return Stream.of(message.name(), message.file(), message.text())
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST_TITLE))
                        .replaceAll("\\s+", " ")
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Message " + (index + 1));
    }

    private void display(List<SavedMessage> messages) {
        if (messages.size() != list.getItems().size()) {
            int kept = Math.min(Math.max(0, position()), messages.size() - 1);
            list.getItems().setAll(IntStream.range(0, messages.size()).boxed().toList());
            list.getSelectionModel().select(kept);
        }
        cells.forEach(cell -> cell.setText(title(cell.getItem())));
        only(content, messages.isEmpty() ? empty : listed);
        showSelected();
    }

    private void showSelected() {
        Optional<SavedMessage> selected = selected();
        Stream.of(rename, remove).forEach(button -> button.setDisable(selected.isEmpty()));
        send.setDisable(selected.isEmpty() || socket.getValue().isEmpty());
        editing.setVisible(selected.isPresent());
        selected.ifPresent(message -> {
            path.show(message.file());
            editor.show(message.text(), syntaxOf(message.text()));
            // A path that is being retyped is empty for a moment.
            only(
                    editing,
                    message.isFile() || (path.isFocused() && message.text().isEmpty()) ? filePage : editor);
        });
    }

    private static Syntax syntaxOf(String text) {
        return switch (text.chars().filter(c -> c > ' ').findFirst().orElse(' ')) {
            case '{', '[' -> Syntax.JSON;
            case '<' -> Syntax.XML;
            default -> Syntax.PLAIN;
        };
    }

    private List<SavedMessage> messages() {
        return form.get().webSocket().messages();
    }

    private int position() {
        return list.getSelectionModel().getSelectedIndex();
    }

    private Optional<SavedMessage> selected() {
        return position() >= 0 && position() < messages().size()
                ? Optional.of(messages().get(position()))
                : Optional.empty();
    }

    private void edit(Consumer<List<SavedMessage>> change) {
        List<SavedMessage> changed = new ArrayList<>(messages());
        change.accept(changed);
        form.edit(request -> request.withWebSocket(request.webSocket().withMessages(changed)));
    }

    private void change(UnaryOperator<SavedMessage> change) {
        selected().ifPresent(old -> edit(all -> all.set(position(), change.apply(old))));
    }

    private void add(SavedMessage message) {
        edit(all -> all.add(message));
        list.getSelectionModel().selectLast();
        list.scrollTo(position());
        editor.focus();
    }

    private void addFile() {
        form.folder()
                .ifPresentOrElse(
                        folder -> services.picker()
                                .file("Choose a file to send", folder)
                                .ifPresent(file -> add(new SavedMessage(
                                        "",
                                        "",
                                        folder.relativize(file).toString().replace(File.separatorChar, '/')))),
                        () -> services.toasts()
                                .problem(new Problem(
                                        Kind.BODY,
                                        "Save the request first.",
                                        "Files are named relative to its folder.")));
    }

    private void rename() {
        selected()
                .ifPresent(message -> services.sheets()
                        .ask(
                                "Message name",
                                "Rename",
                                message.name(),
                                text -> Optional.empty(),
                                name -> change(old -> new SavedMessage(name, old.text(), old.file()))));
    }

    private void move(int by) {
        int to = position() + by;
        if (selected().isPresent() && to >= 0 && to < messages().size()) {
            edit(all -> Collections.swap(all, position(), to));
            list.getSelectionModel().select(to);
        }
    }

    private void remove() {
        Runnable removal = () -> selected().ifPresent(message -> edit(all -> all.remove(position())));
        if (selected().filter(message -> !message.text().isEmpty()).isEmpty()) {
            removal.run();
        } else {
            services.sheets().confirm("Remove this message?", title(position()), "Remove", removal);
        }
    }

    /** Returns false if there is none to send. */
    public boolean sendSelected() {
        selected().ifPresent(message -> socket.getValue().ifPresent(open -> open.send(message)));
        return selected().isPresent();
    }

    public void openFind() {
        editor.openFind();
    }
}
