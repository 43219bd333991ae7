package dev.sello.ui.request;

import dev.sello.collection.FolderLayer;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.ui.checks.CheckRows;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;

/** The folders' expectations. A status, time or text can be overridden; the rest add to the request's own. */
final class InheritedChecks {
    private enum Basic {
        STATUS("Status", Checks::status),
        TIME("Max ms", Checks::maxMillis),
        BODY("Body contains", Checks::bodyContains);

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // an accessor
        private final Function<Checks, String> part;

        Basic(String label, Function<Checks, String> part) {
            this.label = label;
            this.part = part;
        }
    }

    private InheritedChecks() {}

    static Node view(RequestForm form, RequestActions actions, Services services) {
        InheritedRows view = new InheritedRows(
                row -> form.edit(request -> request.withChecks(override(request.checks(), row.field()))),
                null,
                actions,
                services);
        Inherited.watch(form, () -> view.display(rows(form)));
        return view;
    }

    private static List<InheritedRows.Row> rows(RequestForm form) {
        List<InheritedRows.Row> rows = new ArrayList<>();
        List<FolderLayer> layers = Inherited.of(form).layers();
        Checks nearer = form.get().checks();
        for (int i = layers.size() - 1; i >= 0; i--) {
            FolderLayer layer = layers.get(i);
            Checks checks = layer.settings().checks();
            for (Basic basic : Basic.values()) {
                if (basic.part.apply(nearer).isEmpty()
                        && !basic.part.apply(checks).isEmpty()) {
                    rows.add(new InheritedRows.Row(layer, Field.of(basic.label, basic.part.apply(checks)), true));
                }
            }
            Inherited.append(checks.json(), checks.headers())
                    .forEach(row -> rows.add(new InheritedRows.Row(layer, row, false)));
            CheckRows.inWords(checks).forEach(row -> rows.add(new InheritedRows.Row(layer, row, false)));
            nearer = nearer.after(checks);
        }
        return rows;
    }

    private static Checks override(Checks own, Field row) {
        Function<Basic, String> value = basic -> basic.label.equals(row.name()) ? row.value() : basic.part.apply(own);
        return own.withBasics(value.apply(Basic.STATUS), value.apply(Basic.TIME), value.apply(Basic.BODY));
    }
}
