package dev.sello.ui.checks;

import dev.sello.request.Checks;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.rows.EditedRows;
import dev.sello.ui.rows.RowTable;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Every check that has a subject, wherever the file keeps it. */
public final class CheckTable extends RowTable<CheckRowView> {
    private final EditedRows<CheckRow> model;
    private final Supplier<Scope> scope;
    private final Toasts toasts;

    public CheckTable(Consumer<UnaryOperator<Checks>> edit, Supplier<Scope> scope, Toasts toasts) {
        this(
                new EditedRows<>(
                        CheckRow.BLANK,
                        CheckRow::holdsSomething,
                        rows -> edit.accept(checks -> CheckRows.into(checks, rows))),
                scope,
                toasts);
    }

    private CheckTable(EditedRows<CheckRow> model, Supplier<Scope> scope, Toasts toasts) {
        super(model);
        this.model = model;
        this.scope = scope;
        this.toasts = toasts;
        model.rows().subscribe(rows -> update());
    }

    /** The rows stay in their order while they say the same, although the file groups them by key. */
    public void show(Checks checks) {
        if (!CheckRows.into(checks, model.filled()).equals(checks)) {
            model.show(CheckRows.of(checks));
        }
    }

    @Override
    protected CheckRowView create(int index) {
        return new CheckRowView(index, model, scope, toasts);
    }

    @Override
    protected void display(List<CheckRowView> shown) {
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).display(model.get(i), i == model.rows().getValue().size());
        }
    }
}
