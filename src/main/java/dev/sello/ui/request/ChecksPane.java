package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.row;

import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The Checks tab: what to expect of the response, and what to capture from it. */
final class ChecksPane extends VBox {
    private final RequestForm form;
    private final Services services;
    private final Lifetime lifetime;

    ChecksPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        this.form = form;
        this.services = services;
        this.lifetime = lifetime;
        ValueField status = new ValueField("Expected status", "2xx");
        ValueField time = new ValueField("Longest time in milliseconds", "any");
        ValueField body = new ValueField("Text that the body contains", "anything");
        Stream.of(status, time, body)
                .forEach(field -> field.onEdit(
                        text -> edit(checks -> checks.withBasics(status.value(), time.value(), body.value()))));
        form.watch(Request::checks, checks -> {
            status.show(checks.status());
            time.show(checks.maxMillis());
            body.show(checks.bodyContains());
        });
        getStyleClass().add("page");
        getChildren()
                .addAll(
                        row(
                                "stack",
                                labelled("Status", status),
                                labelled("Max ms", time),
                                grow(labelled("Body contains", body))),
                        labelled(
                                "JSON equals",
                                table(
                                        RowsKind.check("JSONPath", true, List.of(), "\"text\", 7 or true"),
                                        Checks::json,
                                        Checks::withJson)),
                        labelled(
                                "Header contains",
                                table(
                                        RowsKind.check("header name", false, List.of(), "Text"),
                                        Checks::headers,
                                        Checks::withHeaders)),
                        InheritedChecks.view(form, actions, services));
        if (!form.isFolder()) {
            getChildren()
                    .add(labelled(
                            "Capture as a variable",
                            table(
                                    RowsKind.check("capture", true, Checks.SOURCES, "$.token"),
                                    checks -> checks.captures().stream()
                                            .map(ChecksPane::toRow)
                                            .toList(),
                                    (checks, rows) -> checks.withCaptures(rows.stream()
                                            .map(ChecksPane::fromRow)
                                            .toList()))));
        }
    }

    private static Field toRow(Checks.Capture capture) {
        boolean untouched = capture.expression().isEmpty()
                && capture.source().equals(Checks.SOURCES.get(0))
                && !capture.name().isEmpty();
        return Field.of(capture.name(), untouched ? "" : capture.source() + ":" + capture.expression());
    }

    private static Checks.Capture fromRow(Field row) {
        String[] parts = row.value().split(":", 2);
        return parts.length < 2
                ? new Checks.Capture(row.name(), Checks.SOURCES.get(0), "")
                : new Checks.Capture(row.name(), parts[0], parts[1]);
    }

    private Node table(
            RowsKind kind, Function<Checks, List<Field>> part, BiFunction<Checks, List<Field>, Checks> with) {
        RowsModel model = new RowsModel(rows -> edit(checks -> with.apply(checks, rows)));
        form.watch(request -> part.apply(request.checks()), model::show);
        return new RowsView(model, kind, form.scope()::getValue, services, lifetime);
    }

    private void edit(UnaryOperator<Checks> change) {
        form.edit(request -> request.withChecks(change.apply(request.checks())));
    }
}
