package dev.sello.ui.graphql;

import static dev.sello.ui.kit.Controls.label;

import dev.sello.content.Syntax;
import dev.sello.content.format.TemplateFormatting;
import dev.sello.graphql.FieldInsertion;
import dev.sello.graphql.QueryFlaws;
import dev.sello.graphql.QueryText;
import dev.sello.graphql.QueryWords;
import dev.sello.graphql.Schema;
import dev.sello.graphql.SchemaField;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Body;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.BodyEditor;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.StackPane;

/** A query over its variables and schema, or beside them where there is little height. */
public final class GraphQlPane extends StackPane {
    private static final double STACKED_EMS = 22;

    private final Services services;
    private final SchemaSource source;

    private final BodyEditor query;
    private final BodyEditor variables;
    private final OperationChoice operation;
    private final Label queryHint = label("query { … }", "code", "prompt");
    private final Label variablesHint = label("A JSON object, such as {\"id\": 7}", "prompt");
    private Body.GraphQl body = new Body.GraphQl("", "", "");

    public GraphQlPane(
            ObservableValue<Scope> scope,
            SchemaSource source,
            Services services,
            Lifetime lifetime,
            Consumer<Body.GraphQl> onEdit) {
        this.services = services;
        this.source = source;

        query = new BodyEditor(
                "GraphQL query",
                services,
                scope,
                lifetime,
                text -> onEdit.accept(new Body.GraphQl(text, body.variables(), body.operation())));
        variables = new BodyEditor(
                "GraphQL variables",
                services,
                scope,
                lifetime,
                text -> onEdit.accept(new Body.GraphQl(body.query(), text, body.operation())));
        operation = new OperationChoice(
                services.background(), name -> onEdit.accept(new Body.GraphQl(body.query(), body.variables(), name)));
        source.schema().subscribe(this::follow);
        SplitPane split = new SplitPane(
                hinted(query, queryHint),
                new SidePanel(
                        hinted(variables, variablesHint),
                        new SchemaExplorer(source, this::insert, services, lifetime),
                        source));
        split.orientationProperty()
                .subscribe(orientation -> split.setDividerPositions(orientation == Orientation.VERTICAL ? 0.58 : 0.48));
        layoutBoundsProperty().subscribe(bounds -> {
            boolean low =
                    bounds.getHeight() < STACKED_EMS * services.preferences().get(Setting.FONT_SIZE)
                            && bounds.getWidth() > 2 * bounds.getHeight();
            split.setOrientation(low ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        });
        setMinSize(0, 0);
        getChildren().add(split);
    }

    private static Node hinted(BodyEditor editor, Label hint) {
        hint.setMouseTransparent(true);
        StackPane both = new StackPane(editor, hint);
        both.setMinSize(0, 0);
        return both;
    }

    /** For the strip above. */
    public Node operationChoice() {
        return operation.view();
    }

    public void display(Body.GraphQl shown) {
        body = shown;
        query.show(shown.query(), Syntax.GRAPHQL);
        variables.show(shown.variables(), Syntax.JSON);
        queryHint.setVisible(shown.query().isEmpty());
        variablesHint.setVisible(shown.variables().isEmpty());
        operation.display(shown);
    }

    private void follow(Optional<Schema> schema) {
        query.checkWith(text -> QueryFlaws.in(text, schema.map(Schema::library).orElse(null)));
        query.suggestWith((text, caret, asked) -> schema.map(
                        known -> suggestions(QueryWords.at(known.library(), text, caret, asked), asked))
                .orElse(List.of()));
    }

    /** Enter stays a new line until a word has been begun or the list asked for. */
    private static List<Completion.Suggestion> suggestions(QueryWords.Found found, boolean asked) {
        return found.words().stream()
                .map(word -> new Completion.Suggestion(
                        word.name(),
                        word.detail(),
                        found.typed().length(),
                        word.inserted(),
                        asked || !found.typed().isEmpty()))
                .toList();
    }

    private void insert(SchemaField field) {
        String text = body.query();
        int caret = query.caret();
        String indent = " ".repeat(services.preferences().get(Setting.INDENT));
        source.schema()
                .getValue()
                .ifPresent(schema -> services.background()
                        .run(
                                () -> FieldInsertion.of(schema.library(), text, caret, field, indent)
                                        .orElseThrow(() -> new Failure(
                                                Kind.BODY,
                                                "No query leads to " + field.path() + ".",
                                                "Select it from a type that implements it.")),
                                edit -> {
                                    if (text.equals(body.query())) {
                                        query.replace(edit.start(), edit.end(), edit.text());
                                    }
                                }));
    }

    public void openFind() {
        (Focus.isIn(variables) ? variables : query).openFind();
    }

    /** Each text is formatted by itself, so that a mistake in one does not hold up the other. */
    public void format() {
        int indent = services.preferences().get(Setting.INDENT);
        format(query, Body.GraphQl::query, QueryText::format);
        format(variables, Body.GraphQl::variables, text -> TemplateFormatting.format(text, Syntax.JSON, indent));
    }

    private void format(BodyEditor editor, Function<Body.GraphQl, String> part, UnaryOperator<String> formatter) {
        String text = part.apply(body);
        if (!text.isBlank()) {
            services.background().run(() -> formatter.apply(text), formatted -> {
                if (text.equals(part.apply(body)) && !formatted.equals(text)) {
                    editor.replaceAll(formatted, 0);
                }
            });
        }
    }
}
