package dev.sello.ui.rows;

import dev.sello.request.Field;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A table of names and values. */
public final class RowsView extends RowTable<RowView> {
    private final RowsModel model;
    private final RowsKind kind;
    private final Services services;
    private final Supplier<Scope> scope;
    private @Nullable RowsAsText asText;

    public RowsView(RowsModel model, RowsKind kind, Supplier<Scope> scope, Services services, Lifetime lifetime) {
        super(model);
        this.model = model;
        this.kind = kind;
        this.services = services;
        this.scope = scope;
        lifetime.watch(services.preferences().of(Setting.CONCEAL), on -> update());
        model.rows().subscribe(this::update);
    }

    @Override
    protected RowView create(int index) {
        return new RowView(index, model, kind, scope, services.toasts(), this::editAsText);
    }

    private void editAsText() {
        List<Node> table = List.copyOf(getChildren());
        if (asText == null) {
            asText = new RowsAsText(model, kind.noun(), () -> {
                getChildren().setAll(table);
                table.get(0).requestFocus();
            });
        }
        getChildren().setAll(asText);
        asText.open();
    }

    @Override
    protected void display(List<RowView> shown) {
        List<Field> rows = model.rows().getValue();
        Map<String, Integer> lastActive = new HashMap<>();
        for (int i = 0; kind.lastWins() && i < rows.size(); i++) {
            if (rows.get(i).active()) {
                lastActive.put(rows.get(i).name().strip(), i);
            }
        }
        for (int i = 0; i < shown.size(); i++) {
            Field row = model.get(i);
            boolean overridden =
                    row.active() && lastActive.getOrDefault(row.name().strip(), i) > i;
            shown.get(i)
                    .display(
                            row,
                            i == rows.size(),
                            overridden,
                            services.preferences().get(Setting.CONCEAL));
        }
    }
}
