package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.request.Request;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.UrlField;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The method, the URL, and the button that sends or cancels. */
public final class AddressBar extends HBox {
    private static final String OTHER = "Other…";

    private final UrlField url;

    public AddressBar(
            RequestForm form,
            ObservableValue<Boolean> busy,
            Runnable send,
            Runnable cancel,
            Services services,
            Lifetime lifetime) {
        url = new UrlField(
                form.scope(),
                services.background(),
                lifetime,
                text -> form.edit(request -> request.withUrl(text)),
                send);
        form.watch(Request::url, url::show);
        Button button = styled(button("", () -> (busy.getValue() ? cancel : send).run()), "send");
        Runnable name = () -> name(button, busy.getValue(), UrlScheme.isWebSocket(form));
        busy.subscribe(running -> name.run());
        UrlScheme.watch(form, webSocket -> name.run());
        getStyleClass().addAll("line", "address-bar");
        getChildren().addAll(methodMenu(form, services.sheets()), grow(url), button);
    }

    private static void name(Button button, boolean running, boolean webSocket) {
        if (webSocket) {
            button.setText(running ? "Disconnect" : "Connect");
        } else {
            button.setText(running ? "Cancel" : "Send");
        }
        button.setGraphic(icon(running ? Feather.X : webSocket ? Feather.ZAP : Feather.SEND));
        mark(button, "socket", webSocket);
        button.getStyleClass().remove("accent");
        button.getStyleClass().addAll(running ? List.of() : List.of("accent"));
    }

    private static MenuButton methodMenu(RequestForm form, Sheets sheets) {
        MenuButton menu = fixed(styled(named(new MenuButton(), "Method"), "method-menu"));
        Consumer<String> choose = method -> form.edit(request -> request.withMethod(method));
        Request.COMMON_METHODS.forEach(method -> menu.getItems().add(item(method, () -> choose.accept(method))));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                OTHER,
                                () -> sheets.ask(
                                        "Method",
                                        "Use",
                                        form.get().method(),
                                        text -> Request.isToken(text)
                                                ? Optional.empty()
                                                : Optional.of("A method is one word, such as PROPFIND."),
                                        choose)));
        // A handshake has no method to choose.
        UrlScheme.watch(form, menu::setDisable);
        UrlScheme.watchMethod(form, method -> {
            menu.setText(method);
            menu.getStyleClass().setAll("menu-button", "method-menu", Notices.methodClass(method));
        });
        return menu;
    }

    public UrlField url() {
        return url;
    }
}
