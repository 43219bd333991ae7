package dev.sello.ui.request;

import dev.sello.ui.async.Lifetime;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import javafx.scene.layout.VBox;

/** The Params tab. */
final class ParamsPane extends VBox {
    ParamsPane(RequestForm form, Services services, Lifetime lifetime) {
        getStyleClass().add("page");
        getChildren()
                .add(new RowsView(
                        new ParamsModel(form).rows(),
                        RowsKind.of("parameter"),
                        form.scope()::getValue,
                        services,
                        lifetime));
    }
}
