package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;

import dev.sello.checks.CheckSubject;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.checks.CheckFaults;
import dev.sello.ui.checks.CheckTable;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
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
        Stream.of(status, time, body).forEach(field -> field.suggestVariables(form.scope()::getValue));
        CheckTable table = new CheckTable(this::edit, form.scope()::getValue, services.toasts());
        Label complaint = named(paragraph("", "complaint"), "Fault in the status or time");
        status.setPrefColumnCount(7);
        form.watch(Request::checks, checks -> {
            table.show(checks);
            Optional<String> inStatus = markFault(status, Checks.NONE.withBasics(checks.status(), "", ""));
            Optional<String> inTime = markFault(time, Checks.NONE.withBasics("", checks.maxMillis(), ""));
            complaint.setText(inStatus.or(() -> inTime).orElse(""));
            show(complaint, !complaint.getText().isEmpty());
            status.show(checks.status());
            time.show(checks.maxMillis());
            body.show(checks.bodyContains());
        });
        getStyleClass().add("page");
        getChildren()
                .addAll(
                        column(
                                "labelled",
                                row(
                                        "stack",
                                        fixed(labelled("Status", status)),
                                        fixed(labelled("Max ms", time)),
                                        grow(labelled("Body contains", body))),
                                complaint),
                        labelled("Expect that", table),
                        InheritedChecks.view(form, actions, services));
        if (!form.isFolder()) {
            getChildren().add(labelled("Capture as a variable", captures()));
        }
    }

    private static Optional<String> markFault(ValueField field, Checks alone) {
        Optional<String> fault = CheckFaults.of(alone);
        mark(field, "wrong", fault.isPresent());
        return fault;
    }

    private static Field toRow(Checks.Capture capture) {
        boolean untouched = capture.expression().isEmpty()
                && capture.source().equals(CheckSubject.JSON.key())
                && !capture.name().isEmpty();
        return Field.of(
                capture.name(),
                untouched
                        ? ""
                        : CheckSubject.of(capture.source())
                                        .map(CheckSubject::label)
                                        .orElse(capture.source()) + ":" + capture.expression());
    }

    private static Checks.Capture fromRow(Field row) {
        String[] parts = row.value().split(":", 2);
        return parts.length < 2
                ? new Checks.Capture(row.name(), CheckSubject.JSON.key(), "")
                : new Checks.Capture(row.name(), keyOf(parts[0]), parts[1]);
    }

    /** A source that Sello does not know stays as it is written. */
    private static String keyOf(String label) {
        return Stream.of(CheckSubject.values())
                .filter(subject -> subject.label().equals(label))
                .map(CheckSubject::key)
                .findFirst()
                .orElse(label);
    }

    private Node captures() {
        RowsModel model = new RowsModel(rows -> edit(checks ->
                checks.withCaptures(rows.stream().map(ChecksPane::fromRow).toList())));
        form.watch(
                request -> request.checks().captures().stream()
                        .map(ChecksPane::toRow)
                        .toList(),
                model::show);
        return new RowsView(
                model,
                RowsKind.check(
                        "capture",
                        true,
                        Stream.of(CheckSubject.values())
                                .map(CheckSubject::label)
                                .toList(),
                        "$.token"),
                form.scope()::getValue,
                services,
                lifetime);
    }

    private void edit(UnaryOperator<Checks> change) {
        form.edit(request -> request.withChecks(change.apply(request.checks())));
    }
}
