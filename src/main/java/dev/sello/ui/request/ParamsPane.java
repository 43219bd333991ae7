package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.ui.async.Lifetime;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The Params tab. */
final class ParamsPane extends VBox {
    ParamsPane(RequestForm form, Services services, Lifetime lifetime) {
        Node path = labelled("Path", new PathRows(form, services, lifetime));
        Label query = label("Query", "caption");
        form.watch(request -> !PathRows.names(request.url()).isEmpty(), any -> {
            show(path, any);
            show(query, any);
        });
        getStyleClass().add("page");
        getChildren()
                .addAll(
                        path,
                        column(
                                "labelled",
                                query,
                                new RowsView(
                                        new ParamsModel(form).rows(),
                                        RowsKind.of("parameter"),
                                        form.scope()::getValue,
                                        services,
                                        lifetime)));
    }
}
