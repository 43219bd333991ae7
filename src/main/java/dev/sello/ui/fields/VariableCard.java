package dev.sello.ui.fields;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.ui.async.Ticker;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What a hovered variable is: its source and a value that is not secret, or a way to define it. */
public final class VariableCard {
    private static final long GRACE_MILLIS = 350;
    private static final int LONGEST_VALUE = 300;
    private final Node owner;
    private @Nullable Popup popup;
    private String shown = "";
    private boolean defining;
    private long turn;

    public VariableCard(Node owner) {
        this.owner = owner;
        owner.addEventFilter(KeyEvent.KEY_PRESSED, key -> dismiss());
        owner.addEventFilter(KeyEvent.KEY_TYPED, key -> dismiss());
    }

    /** Shows the card under a place on the screen. */
    public void show(String name, Scope scope, Bounds anchor) {
        turn++;
        if ((popup != null && popup.isShowing() && (defining || shown.equals(name))) || owner.getScene() == null) {
            return;
        }
        hide();
        shown = name;
        VBox card = styled(column("completions"), "variable-card");
        card.getChildren()
                .setAll(scope.find(name).map(VariableCard::described).orElseGet(() -> undefined(name, scope, card)));
        card.setOnMouseEntered(event -> turn++);
        card.setOnMouseExited(event -> leave());
        popup = new Popup();
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.getContent().add(card);
        popup.show(owner.getScene().getWindow(), anchor.getMinX(), anchor.getMaxY() + 4);
    }

    private static List<Node> described(Variable variable) {
        Label source = paragraph(variable.name() + " comes from " + variable.source(), "muted", "small-text");
        if (variable.name().startsWith("$")) {
            return List.of(source);
        }
        // A secret is not even asked for, since that could prompt for a password.
        String value = variable.secret() || variable.locked()
                ? Field.MASK
                : variable.value().get();
        String cut = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
        return List.of(value.isEmpty() ? label("Empty", "muted") : paragraph(SingleLine.display(cut), "code"), source);
    }

    private List<Node> undefined(String name, Scope scope, VBox card) {
        HBox line = row("field-line", label(name + " is not defined", "complaint"));
        if (scope instanceof FormScope form && Placeholder.isName(name)) {
            Button define = button("Define", () -> askForValue(name, form, card), "small");
            // With the focus it would take keys that are meant for the text under the pointer.
            define.setFocusTraversable(false);
            line.getChildren().addAll(spacer(), define);
        }
        return List.of(line);
    }

    private void askForValue(String name, FormScope form, VBox card) {
        defining = true;
        ValueField value = new ValueField("Value of " + name, "Value");
        value.setPrefColumnCount(22);
        ToggleButton secret = iconToggle(Feather.LOCK, "Mark " + name + " as secret");
        secret.setOnAction(event -> {
            value.conceal(secret.isSelected());
            value.requestFocus();
            value.end();
        });
        Runnable add = () -> {
            hide();
            form.define().accept(new Field(name, value.value(), true, secret.isSelected()));
        };
        value.setOnAction(event -> {
            event.consume();
            add.run();
        });
        card.getChildren()
                .setAll(
                        label("Add " + name + " to the Variables tab", "muted", "small-text"),
                        row("field-line", grow(value), secret, button("Add", add, "small", "accent")));
        value.requestFocus();
    }

    /** The pointer has left. The card stays for long enough to be reached. */
    public void leave() {
        long left = ++turn;
        if (popup != null) {
            Node card = popup.getContent().get(0);
            Ticker.after(GRACE_MILLIS, () -> {
                if (left == turn && !card.isHover()) {
                    dismiss();
                }
            });
        }
    }

    private void dismiss() {
        if (!defining) {
            hide();
        }
    }

    public void hide() {
        defining = false;
        if (popup != null) {
            popup.hide();
            popup = null;
        }
    }
}
