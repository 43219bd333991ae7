package dev.sello.ui.request;

import dev.sello.request.Request;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.List;
import javafx.scene.layout.VBox;

/** The Variables tab. */
final class VariablesPane extends VBox {
    VariablesPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        RowsModel model = new RowsModel(rows -> form.edit(request -> request.withVariables(rows)));
        form.watch(Request::variables, model::show);
        getStyleClass().add("page");
        getChildren()
                .addAll(
                        new RowsView(
                                model,
                                new RowsKind("variable", List.of(), true, null),
                                form.scope()::getValue,
                                services,
                                lifetime),
                        new DotenvView(form, actions, services));
    }
}
