package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.auth.AuthKinds;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.Node;

/** The request's tabs. */
public final class RequestPane {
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

    private final Sections sections = new Sections();
    private final RequestForm form;
    private final Services services;
    private final Lifetime lifetime;
    private final Lazy<BodyPane> body;

    public RequestPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        this.form = form;
        this.services = services;
        this.lifetime = lifetime;
        body = new Lazy<>(() -> new BodyPane(form, services, lifetime));
        sections.add(
                "Params",
                () -> scrolling(column("page", table(new ParamsModel(form).rows(), RowsKind.of("parameter")))));
        sections.add("Headers", this::headers);
        sections.add(
                "Variables",
                () -> scrolling(column(
                        "page",
                        table(
                                Request::variables,
                                Request::withVariables,
                                new RowsKind("variable", List.of(), true, null)),
                        new DotenvView(form, actions, services))));
        sections.add("Auth", () -> scrolling(new AuthPane(form, services, lifetime)));
        sections.add("Body", body::get);
        sections.add("Checks", () -> scrolling(new ChecksPane(form, services, lifetime)));
        form.watch(request -> request.checks().count(), count -> sections.count("Checks", count));
        form.watch(
                Request::target,
                target -> sections.count("Params", Field.active(target.rows()).size()));
        form.watch(
                Request::headers,
                rows -> sections.count("Headers", Field.active(rows).size()));
        form.watch(
                Request::variables,
                rows -> sections.count("Variables", Field.active(rows).size()));
        form.watch(Request::auth, auth -> sections.badge("Auth", auth.isNone() ? "" : "•", false));
        form.watch(
                request -> request.body() instanceof Body.None, none -> sections.badge("Body", none ? "" : "•", false));
        Request first = form.get();
        sections.select(
                !(first.body() instanceof Body.None)
                        ? "Body"
                        : first.auth().isNone() || first.url().contains("?") ? "Params" : "Auth");
    }

    public Sections view() {
        return sections;
    }

    private Node headers() {
        Pairs added = styled(new Pairs(), "muted-pairs");
        form.watch(AuthKinds::preview, headers -> {
            added.clear();
            if (!headers.isEmpty()) {
                added.heading("Added by Sello, unless you set them");
            }
            headers.forEach(header -> added.add(header.name(), header.value()));
        });
        return scrolling(column(
                "page",
                table(Request::headers, Request::withHeaders, new RowsKind("header", HEADER_NAMES, false, null)),
                added));
    }

    private Node table(
            Function<Request, List<Field>> part, BiFunction<Request, List<Field>, Request> with, RowsKind kind) {
        RowsModel model = new RowsModel(rows -> form.edit(request -> with.apply(request, rows)));
        form.watch(part, model::show);
        return table(model, kind);
    }

    private Node table(RowsModel model, RowsKind kind) {
        return new RowsView(model, kind, form.scope()::getValue, services, lifetime);
    }

    /** Returns false if there is no body text in view to search. */
    public boolean openFind() {
        return sections.selected().get().equals("Body") && body.get().openFind();
    }

    public void formatBody() {
        sections.select("Body");
        body.get().format();
    }
}
