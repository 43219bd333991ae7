package dev.sello.ui.request;

import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.ui.rows.RowsModel;
import java.util.ArrayList;
import java.util.List;

/** Keeps the Params table and the URL in step, both ways. */
final class ParamsModel {
    private final RowsModel rows;
    private boolean editing;

    ParamsModel(RequestForm form) {
        rows = new RowsModel(edited -> {
            editing = true;
            form.edit(request -> request.withTarget(request.target().withRows(edited)));
            editing = false;
        });
        form.watch(Request::target, this::follow);
    }

    RowsModel rows() {
        return rows;
    }

    /** Rows that are off keep their place among the others. */
    private void follow(Target target) {
        if (editing) {
            return;
        }
        List<Field> before = rows.filled();
        if (!before.stream().filter(row -> !row.active()).toList().equals(target.inactiveParams())) {
            rows.show(target.rows());
            return;
        }
        List<Field> merged = new ArrayList<>(Field.active(target.rows()));
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).active()) {
                merged.add(Math.min(i, merged.size()), before.get(i));
            }
        }
        rows.show(merged);
    }
}
