package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.auth.AuthKinds;
import dev.sello.request.Request;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.List;
import javafx.scene.layout.VBox;

/** The Headers tab. */
final class HeadersPane extends VBox {
    private static final List<String> HEADER_NAMES = List.of(
            "Accept",
            "Accept-Encoding",
            "Accept-Language",
            "Authorization",
            "Cache-Control",
            "Connection",
            "Content-Encoding",
            "Content-Language",
            "Content-Type",
            "Cookie",
            "Forwarded",
            "Host",
            "Idempotency-Key",
            "If-Match",
            "If-Modified-Since",
            "If-None-Match",
            "If-Unmodified-Since",
            "Origin",
            "Pragma",
            "Prefer",
            "Range",
            "Referer",
            "User-Agent",
            "X-API-Key",
            "X-Correlation-Id",
            "X-CSRF-Token",
            "X-Forwarded-For",
            "X-Request-Id",
            "X-Requested-With");

    HeadersPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        RowsModel model = new RowsModel(rows -> form.edit(request -> request.withHeaders(rows)));
        form.watch(Request::headers, model::show);
        Pairs added = styled(new Pairs(), "muted-pairs");
        form.watch(AuthKinds::preview, headers -> {
            added.clear();
            if (!headers.isEmpty()) {
                added.heading("Added by Sello, unless you set them");
            }
            headers.forEach(header -> added.add(header.name(), header.value()));
        });
        getStyleClass().add("page");
        getChildren()
                .addAll(
                        new RowsView(
                                model,
                                new RowsKind("header", HEADER_NAMES, false, null),
                                form.scope()::getValue,
                                services,
                                lifetime),
                        added);
    }
}
