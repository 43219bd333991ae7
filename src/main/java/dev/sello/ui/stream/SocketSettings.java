package dev.sello.ui.stream;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.labelled;

import dev.sello.request.WebSocketKeys;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.request.RequestForm;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;

/** The protocols to offer, and how many messages a send without the window waits for. */
final class SocketSettings extends HBox {
    private final RequestForm form;
    private final ValueField protocols = new ValueField("Protocols", "chat, v2.chat");
    private final TextField receive = field("Messages to receive", "No limit");

    SocketSettings(RequestForm form) {
        this.form = form;
        protocols.suggestVariables(form.scope()::getValue);
        protocols.onEdit(text -> edit(keys -> keys.withProtocols(typedProtocols())));
        receive.setPrefColumnCount(5);
        receive.setTextFormatter(
                new TextFormatter<String>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        form.watch(request -> request.webSocket().protocols(), names -> {
            if (!names.equals(typedProtocols())) {
                protocols.show(String.join(", ", names));
            }
        });
        form.watch(request -> request.webSocket().receive(), count -> {
            if (count != typedCount()) {
                receive.setText(count == 0 ? "" : count.toString());
            }
        });
        receive.textProperty().subscribe((before, now) -> edit(keys -> keys.withReceive(typedCount())));
        getStyleClass().addAll("line", "strip", "socket-settings");
        setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(grow(labelled("Protocols", protocols)), fixed(labelled("Runs close after receiving", receive)));
    }

    private List<String> typedProtocols() {
        return Stream.of(protocols.value().split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private int typedCount() {
        return receive.getText().isEmpty() ? 0 : Integer.parseInt(receive.getText());
    }

    private void edit(UnaryOperator<WebSocketKeys> change) {
        form.edit(request -> request.withWebSocket(change.apply(request.webSocket())));
    }
}
