package dev.sello.ui.rows;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.request.Field;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A table whose rows edit in place. The last row is a blank one to type into. */
public final class RowsView extends VBox {
    /** Each row is a handful of controls, so a very long table unfolds in steps. */
    private static final int STEP = 40;

    private final RowsModel model;
    private final RowsKind kind;
    private final Services services;
    private final Supplier<Scope> scope;
    private final VBox list = new VBox();
    private final Button more = button("", this::unfold, "flat", "small");
    private int limit = STEP;

    public RowsView(RowsModel model, RowsKind kind, Supplier<Scope> scope, Services services, Lifetime lifetime) {
        this.model = model;
        this.kind = kind;
        this.services = services;
        this.scope = scope;
        getStyleClass().add("field-table");
        getChildren().addAll(list, more);
        lifetime.watch(services.preferences().of(Setting.CONCEAL), on -> update());
        model.rows().subscribe(this::update);
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
                if (key.getCode() == KeyCode.Y || key.isShiftDown()) {
                    model.redo();
                } else {
                    model.undo();
                }
                key.consume();
            }
        });
    }

    private void unfold() {
        limit += STEP;
        update();
    }

    private void update() {
        List<Field> rows = model.rows().getValue();
        limit = rows.size() == limit ? limit + 1 : limit;
        int count = Math.min(rows.size() + 1, limit);
        ObservableList<Node> views = list.getChildren();
        views.remove(Math.min(count, views.size()), views.size());
        while (views.size() < count) {
            views.add(new RowView(views.size(), model, kind, scope, services.toasts()));
        }
        Map<String, Integer> lastActive = new HashMap<>();
        for (int i = 0; kind.lastWins() && i < rows.size(); i++) {
            if (rows.get(i).active()) {
                lastActive.put(rows.get(i).name().strip(), i);
            }
        }
        for (int i = 0; i < count; i++) {
            Field row = model.get(i);
            boolean overridden =
                    row.active() && lastActive.getOrDefault(row.name().strip(), i) > i;
            ((RowView) views.get(i))
                    .display(
                            row,
                            i == rows.size(),
                            overridden,
                            services.preferences().get(Setting.CONCEAL));
        }
        more.setText("Show more (" + (rows.size() - count) + " hidden)");
        show(more, rows.size() > count);
    }
}
