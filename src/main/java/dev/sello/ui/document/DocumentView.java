package dev.sello.ui.document;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.folder.DescriptionLine;
import dev.sello.ui.folder.EnvironmentsPane;
import dev.sello.ui.folder.OptionsPane;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.AddressBar;
import dev.sello.ui.request.BrokenFolderBanner;
import dev.sello.ui.request.RequestPane;
import dev.sello.ui.response.ResponsePane;
import dev.sello.ui.response.SendState;
import dev.sello.ui.response.TabSend;
import dev.sello.ui.scripts.ScriptLine;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.scripts.ScriptsPane;
import dev.sello.ui.services.Services;
import dev.sello.ui.stream.MessagesPane;
import dev.sello.ui.transfer.CurlPaste;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An open request: the address bar over the request and its response. */
public final class DocumentView extends StackPane {
    /** In a narrower space, in ems, the response goes below the request instead of beside it. */
    private static final double SIDE_BY_SIDE_EMS = 62;

    private final Document document;
    private final DocumentActions actions;
    private final AddressBar address;
    private final DescriptionLine description;
    private final RequestPane request;
    private final ResponsePane response;
    private final Lazy<ScriptsPane> scripts;
    private final Lazy<MessagesPane> messages;
    private final VBox banners = new VBox();

    public DocumentView(Document document, DocumentActions actions, ScriptTrust trust, Services services) {
        this.document = document;
        this.actions = actions;
        TabSend sending = document.sending();
        Lifetime lifetime = document.lifetime();
        address = new AddressBar(
                document.form(),
                sending.outcome().map(SendState::isBusy),
                actions::send,
                sending::cancel,
                services,
                lifetime);
        address.url().onPaste(text -> CurlPaste.into(document.form(), text, services));
        scripts = new Lazy<>(() -> new ScriptsPane(document.form(), trust, actions::showScript, services, lifetime));
        messages = new Lazy<>(() ->
                new MessagesPane(document.form(), sending.outcome().map(SendState::openSocket), services, lifetime));
        RequestPane.MoreTabs more = new RequestPane.MoreTabs(
                () -> new OptionsPane(document.form(), services),
                () -> new EnvironmentsPane(document.form(), services, lifetime),
                scripts::get,
                messages::get);
        request = new RequestPane(document.form(), more, actions, services, lifetime);
        response = new ResponsePane(
                document.form(), sending, actions, actions::send, actions::showScript, services, lifetime);
        SplitPane split = grow(new SplitPane(styled(request.view(), "request"), response));
        // Below the request, the response needs the larger share: its bars take the height of five lines.
        split.orientationProperty()
                .subscribe(orientation -> split.setDividerPositions(orientation == Orientation.VERTICAL ? 0.39 : 0.52));
        widthProperty()
                .subscribe((before, width) -> split.setOrientation(
                        width.doubleValue()
                                        < SIDE_BY_SIDE_EMS
                                                * services.preferences().get(Setting.FONT_SIZE)
                                ? Orientation.VERTICAL
                                : Orientation.HORIZONTAL));
        description = new DescriptionLine(document.form(), services.sheets());
        VBox editor = column(
                "document", banners, new BrokenFolderBanner(document.form(), actions), address, description, split);
        if (document.form().isFolder()) {
            split.getItems().remove(response);
            editor.getChildren().set(1, folderHeading());
        }
        setMinSize(0, 0);
        document.problems()
                .subscribe(problems -> only(
                        this,
                        problems.isEmpty()
                                ? editor
                                : Notices.problems(
                                        problems,
                                        paragraph(
                                                "The file is left as it is. This tab reloads when it changes.",
                                                "muted"),
                                        button("Close tab", actions::close))));
        document.form()
                .context()
                .subscribe(now -> mark(
                        address,
                        "production",
                        EnvFiles.isProduction(now.sources().environment())));
        document.conflict().subscribe(conflict -> showBanners());
        document.warnings().subscribe(this::showBanners);
    }

    private void showBanners() {
        banners.getChildren().clear();
        switch (document.conflict().getValue()) {
            case CHANGED ->
                banner(Notices.warning(
                        "The file has changed on disk, and you have unsaved edits.",
                        button("Keep my edits", () -> document.resolve(true), "small"),
                        button("Reload from disk", () -> document.resolve(false), "small")));
            case MISSING ->
                banner(Notices.warning(
                        "The file has been moved or deleted. Its content is still here.",
                        button("Save it again", actions::save, "small"),
                        saveAs()));
            case UNREADABLE ->
                banner(Notices.error(
                        "The file on disk can no longer be read. Your edits are kept.",
                        saveAs(),
                        button("Discard my edits", () -> document.resolve(false), "small")));
            case NONE ->
                document.warnings().getValue().forEach(warning -> banner(Notices.info(Notices.brief(warning))));
        }
    }

    private void banner(Node banner) {
        banners.getChildren().add(styled(banner, "flush"));
    }

    /** Searches the request body if the keyboard is in the request, and otherwise the response. */
    public void find() {
        boolean inRequest = Focus.isIn(request.view()) || !response.hasResponse();
        if (inRequest && request.view().selected().get().equals("Scripts")) {
            scripts.get().openFind();
        } else if (inRequest && request.view().selected().get().equals("Messages")) {
            messages.get().openFind();
        } else if (!inRequest || !request.openFind()) {
            response.openFind();
        }
    }

    /** Sends the request or, while its WebSocket is open, the selected message. */
    public void send() {
        if (document.sending().outcome().getValue().openSocket().isEmpty()
                || !RequestPane.hasMessages(document.form())) {
            actions.send();
        } else if (!messages.get().sendSelected()) {
            request.view().select("Messages");
        }
    }

    public void showScript(ScriptLine line) {
        request.view().select("Scripts");
        scripts.get().reveal(line);
    }

    public AddressBar address() {
        return address;
    }

    public RequestPane request() {
        return request;
    }

    public ResponsePane response() {
        return response;
    }

    private Node folderHeading() {
        Button save = button("Save", actions::save);
        document.dirty().subscribe(dirty -> save.setDisable(!dirty));
        Button describe = iconButton(Feather.ALIGN_LEFT, "Add a description", description::edit);
        describe.visibleProperty().bind(description.visibleProperty().not());
        return row(
                "address-bar",
                fixed(label("Folder settings", "column-title")),
                label("Shared by the requests in and below this folder", "muted"),
                spacer(),
                describe,
                save);
    }

    private Button saveAs() {
        Button button = button("Save as…", actions::saveAs, "small");
        show(button, !document.form().isFolder());
        return button;
    }

    public DescriptionLine description() {
        return description;
    }
}
