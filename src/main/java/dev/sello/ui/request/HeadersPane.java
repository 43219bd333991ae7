package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.auth.AuthKinds;
import dev.sello.collection.Inheritance;
import dev.sello.request.Field;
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

    private final RequestForm form;
    private final Pairs added = styled(new Pairs(), "muted-pairs");
    private List<Field> previewed = List.of();

    HeadersPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        this.form = form;
        RowsModel model = new RowsModel(rows -> form.edit(request -> request.withHeaders(rows)));
        form.watch(Request::headers, model::show);
        InheritedRows inherited = new InheritedRows(
                row -> takeOver(row.field(), true), row -> takeOver(row.field(), false), actions, services);
        Inherited.watch(form, () -> {
            inherited.display(Inherited.of(form).headers().stream()
                    .filter(from -> !Inheritance.names(form.get().headers(), from.value()))
                    .map(from -> new InheritedRows.Row(from.layer(), from.value(), true))
                    .toList());
            preview(AuthKinds.preview(Inherited.applied(form)));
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
                        inherited,
                        added);
    }

    /** A row of the request's own replaces every inherited one of its name, so all of those come along. */
    private void takeOver(Field header, boolean active) {
        List<Field> copies = Inherited.of(form).headers().stream()
                .map(Inheritance.From::value)
                .filter(row -> Inheritance.names(List.of(header), row))
                .map(row -> Inherited.copyOf(row).withActive(active))
                .toList();
        form.edit(request -> request.withHeaders(Inherited.append(request.headers(), copies)));
    }

    private void preview(List<Field> headers) {
        if (headers.equals(previewed)) {
            return;
        }
        previewed = headers;
        added.clear();
        if (!headers.isEmpty()) {
            added.heading("Added by Sello, unless you set them");
        }
        headers.forEach(header -> added.add(header.name(), header.value()));
    }
}
