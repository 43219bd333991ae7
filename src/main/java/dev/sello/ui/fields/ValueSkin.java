package dev.sello.ui.fields;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.request.Placeholder;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Ticker;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.control.skin.TextFieldSkin;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Masks a concealed value, and in any other tints the variables and explains them on hover. */
final class ValueSkin extends TextFieldSkin {
    private static final long HOVER_MILLIS = 350;
    private final ValueField field;
    private final InvalidationListener scopeChanged;
    private final Lazy<Group> layer = new Lazy<>(this::addLayer);
    private final Lazy<VariableCard> card;
    private List<Tint> tints = List.of();
    private boolean followsScope;
    private @Nullable Tint hovered;
    private long moves;

    private record Tint(String name, Rectangle shape) {}

    ValueSkin(ValueField field) {
        super(field);
        this.field = field;
        card = new Lazy<>(() -> new VariableCard(field));
        scopeChanged = changed -> field.requestLayout();
        registerChangeListener(field.textProperty(), changed -> {
            moves++;
            if (!tints.isEmpty() || field.getText().contains("{{")) {
                field.requestLayout();
            }
        });
    }

    @Override
    protected String maskText(String text) {
        // The superclass's constructor calls this before the field is set.
        return getSkinnable() instanceof ValueField owner && owner.masks(text) ? "•".repeat(text.length()) : text;
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        super.layoutChildren(x, y, width, height);
        List<Placeholder> found = Placeholder.in(field.getText());
        Scope scope = found.isEmpty() || field.masks(field.getText()) ? null : field.scope();
        if (scope == null) {
            tints = List.of();
            layer.ifBuilt(group -> group.getChildren().clear());
            return;
        }
        if (!followsScope && scope instanceof FormScope form) {
            followsScope = true;
            form.current().addListener(new WeakInvalidationListener(scopeChanged));
        }
        tints = found.stream()
                .filter(placeholder -> !placeholder.escaped())
                .map(placeholder -> tint(placeholder, scope))
                .toList();
        layer.get().getChildren().setAll(tints.stream().map(Tint::shape).toList());
    }

    private Tint tint(Placeholder placeholder, Scope scope) {
        Bounds bounds = new Path(text().rangeShape(placeholder.start(), placeholder.end())).getLayoutBounds();
        Rectangle shape =
                new Rectangle(bounds.getMinX() + 1, bounds.getMinY(), bounds.getWidth() - 2, bounds.getHeight());
        return new Tint(
                placeholder.name(),
                styled(shape, "tint", scope.find(placeholder.name()).isPresent() ? "defined" : "undefined"));
    }

    private Pane textPane() {
        return (Pane) getChildren().stream()
                .filter(Pane.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    /** The prompt, if there is one, comes before it. */
    private Text text() {
        return (Text) textPane().getChildren().stream()
                .filter(Text.class::isInstance)
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    private Group addLayer() {
        Group group = new Group();
        group.setManaged(false);
        group.layoutXProperty().bind(text().layoutXProperty());
        textPane().getChildren().add(0, group);
        field.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> hover(tints.stream()
                        .filter(tint ->
                                tint.shape().contains(tint.shape().sceneToLocal(event.getSceneX(), event.getSceneY())))
                        .findFirst()
                        .orElse(null)));
        field.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hover(null));
        field.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hover(null));
        return group;
    }

    private void hover(@Nullable Tint tint) {
        if (Objects.equals(tint, hovered)) {
            return;
        }
        hovered = tint;
        long move = ++moves;
        card.ifBuilt(VariableCard::leave);
        if (tint != null) {
            Bounds anchor = tint.shape().localToScreen(tint.shape().getLayoutBounds());
            Ticker.after(HOVER_MILLIS, () -> {
                Scope scope = field.scope();
                if (move == moves && scope != null) {
                    card.get().show(tint.name(), scope, anchor);
                }
            });
        }
    }
}
