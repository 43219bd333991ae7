package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.collection.Inheritance;
import dev.sello.content.BodyFlaws;
import dev.sello.content.Syntax;
import dev.sello.content.format.TemplateFormatting;
import dev.sello.graphql.GraphQlJson;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.graphql.GraphQlPane;
import dev.sello.ui.graphql.SchemaSource;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.BodyEditor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Body tab. */
final class BodyPane extends VBox {
    private final RequestForm form;
    private final Services services;
    private final BodyMemory memory = new BodyMemory();
    private final Picker<BodyType> type = new Picker<>("Body type", List.of(BodyType.values()));
    private final StackPane content = grow(new StackPane());
    private final Button format = button(Feather.ALIGN_LEFT, "Format", this::format, "tool");
    private final Button find = iconButton(Feather.SEARCH, "Find in the body", this::openFind);
    private final RowsModel fields = new RowsModel(this::editFields);
    private final RowsModel files = new RowsModel(rows -> set(new Body.Multipart(memory.fields(), rows)));

    private final ValueField path = new ValueField("File path", "data/upload.bin");
    private final ValueField contentType = new ValueField("Content type", "application/octet-stream");
    private final Lazy<BodyEditor> editor;
    private final Lazy<GraphQlPane> graphQl;
    private final HBox operation = row("operation-slot");
    private final Button convert = button("Edit as GraphQL", () -> {}, "tool", "link");
    private final Latest recognising;
    private Syntax checked = Syntax.PLAIN;
    private final Lazy<Node> formPage;
    private final Lazy<Node> partsPage;
    private final Lazy<Node> filePage = new Lazy<>(this::filePage);

    BodyPane(RequestForm form, Supplier<SchemaSource> schema, Services services, Lifetime lifetime) {
        this.form = form;
        this.services = services;
        editor = new Lazy<>(() -> new BodyEditor(services, form.scope(), lifetime, this::editText));
        graphQl = new Lazy<>(() -> new GraphQlPane(form.scope(), schema.get(), services, lifetime, this::set));
        recognising = new Latest(services.background());
        show(convert, false);
        operation.setMinWidth(0);
        Function<RowsKind, Node> fieldsTable =
                kind -> new RowsView(fields, kind, form.scope()::getValue, services, lifetime);
        formPage = new Lazy<>(() -> scrolling(column("page", fieldsTable.apply(RowsKind.of("field")))));
        partsPage = new Lazy<>(() -> scrolling(column(
                "page",
                fieldsTable.apply(RowsKind.of("field").ofParts()),
                column(
                        "labelled",
                        label("Files", "caption"),
                        new RowsView(
                                files,
                                new RowsKind("file", List.of(), false, this::chooseFile).ofParts(),
                                form.scope()::getValue,
                                services,
                                lifetime)))));
        content.setMinSize(0, 0);
        getChildren().addAll(row("strip", styled(type, "small"), operation, spacer(), convert, format, find), content);
        form.watch(Request::body, this::display);
        type.valueProperty().subscribe((before, chosen) -> choose(chosen));
    }

    private void choose(BodyType chosen) {
        boolean posts = chosen == BodyType.GRAPHQL
                && form.get().body() instanceof Body.None
                && form.get().method().equals("GET");
        form.edit(request -> request.withBody(memory.as(chosen)).withMethod(posts ? "POST" : request.method()));
    }

    private void offerGraphQl(Body body) {
        if (!(body instanceof Body.Raw raw) || raw.format() != Body.Format.JSON) {
            show(convert, false);
            return;
        }
        recognising.run(
                () -> raw.text().contains("\"query\"") ? GraphQlJson.toBody(raw) : Optional.<Body.GraphQl>empty(),
                found -> {
                    if (raw.equals(form.get().body())) {
                        show(convert, found.isPresent());
                        convert.setOnAction(event -> found.filter(
                                        query -> raw.equals(form.get().body()))
                                .ifPresent(this::set));
                    }
                });
    }

    private void set(Body body) {
        form.edit(request -> request.withBody(body));
    }

    private void editFields(List<Field> rows) {
        set(
                type.getValue() == BodyType.MULTIPART
                        ? new Body.Multipart(rows, memory.files())
                        : new Body.UrlEncoded(rows));
    }

    private void editText(String text) {
        if (form.get().body() instanceof Body.Raw raw) {
            set(new Body.Raw(raw.format(), text));
        }
    }

    private void display(Body body) {
        memory.remember(body);
        BodyType current = BodyType.of(body);
        type.setValue(current);
        show(format, current.syntax() != Syntax.PLAIN);
        show(find, current.isText());
        show(operation, current == BodyType.GRAPHQL);
        offerGraphQl(body);
        if (body instanceof Body.GraphQl query) {
            graphQl.get().display(query);
            only(operation, graphQl.get().operationChoice());
            only(content, graphQl.get());
        } else if (body instanceof Body.Raw raw) {
            editor.get().show(raw.text(), current.syntax());
            check(current.syntax());
            only(content, editor.get());
        } else if (body instanceof Body.FromFile file) {
            path.show(file.path());
            contentType.show(file.contentType());
            only(content, filePage.get());
        } else if (current == BodyType.NONE) {
            only(content, Notices.empty(Feather.FILE, "No body", "Choose a type above to add one."));
        } else {
            fields.show(memory.fields());
            files.show(memory.files());
            only(content, (current == BodyType.MULTIPART ? partsPage : formPage).get());
        }
    }

    private void check(Syntax syntax) {
        if (syntax != checked) {
            checked = syntax;
            editor.get().checkWith(text -> BodyFlaws.in(text, syntax));
        }
    }

    private Node filePage() {
        for (ValueField field : List.of(path, contentType)) {
            field.onEdit(text -> set(new Body.FromFile(path.value(), contentType.value())));
            field.suggestVariables(form.scope()::getValue);
        }
        Button choose = button(
                "Choose…", () -> chooseFile().ifPresent(chosen -> set(new Body.FromFile(chosen, contentType.value()))));
        return scrolling(styled(
                column(
                        "page",
                        labelled("File", row("field-line", grow(path), choose)),
                        labelled("Content type", contentType),
                        paragraph(
                                "The path is relative to the request, and must stay inside its folder or that of a sello.toml above it.",
                                "muted",
                                "small-text")),
                "form"));
    }

    private Optional<String> chooseFile() {
        Path folder = form.folder().orElse(null);
        if (folder == null) {
            services.toasts()
                    .problem(new Problem(
                            Kind.BODY, "Save the request first.", "Files are named relative to its folder."));
            return Optional.empty();
        }
        Optional<Path> chosen = services.picker().file("Choose a file to upload", folder);
        Inheritance inheritance = form.context().get().inheritance();
        if (chosen.isPresent()
                && !chosen.get().startsWith(inheritance.layers().isEmpty() ? folder : inheritance.boundary())) {
            services.toasts()
                    .problem(new Problem(
                            Kind.BODY,
                            "That file is outside the request's folders.",
                            "Copy it beside the request, or put a sello.toml in a folder that holds both."));
            return Optional.empty();
        }
        return chosen.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'));
    }

    boolean openFind() {
        if (type.getValue() == BodyType.GRAPHQL) {
            graphQl.get().openFind();
        } else if (type.getValue().isText()) {
            editor.get().openFind();
        }
        return type.getValue().isText();
    }

    void format() {
        Syntax syntax = type.getValue().syntax();
        int indent = services.preferences().get(Setting.INDENT);
        if (syntax == Syntax.GRAPHQL) {
            graphQl.get().format();
        } else if (syntax != Syntax.PLAIN && form.get().body() instanceof Body.Raw raw) {
            services.background().run(() -> TemplateFormatting.format(raw.text(), syntax, indent), formatted -> {
                if (raw.equals(form.get().body()) && !formatted.equals(raw.text())) {
                    editor.get().replaceAll(formatted, 0);
                }
            });
        }
    }
}
