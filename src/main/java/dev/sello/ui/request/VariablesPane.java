package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNull;

import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.send.context.CookiesAndCaptures;
import dev.sello.send.context.RequestContext;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.rows.RowsKind;
import dev.sello.ui.rows.RowsModel;
import dev.sello.ui.rows.RowsView;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Variables tab: the request's own, then every other name in scope under its source. */
final class VariablesPane extends VBox {
    private static final int MOST_WITHOUT_FILTER = 20;

    private final RequestForm form;
    private final RequestActions actions;
    private final Services services;
    private final Node own;
    private final TextField filter = field("Filter variables", "Filter");
    private final List<VariableList> lists = new ArrayList<>();

    VariablesPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        this.form = form;
        this.actions = actions;
        this.services = services;
        RowsModel model = new RowsModel(rows -> form.edit(request -> request.withVariables(rows)));
        form.watch(Request::variables, model::show);
        own = new RowsView(
                model, new RowsKind("variable", List.of(), true, null), form.scope()::getValue, services, lifetime);
        getStyleClass().add("page");
        getChildren().addAll(own, filter);
        form.context().subscribe(this::rebuild);
        form.watch(Request::variables, rows -> list());
        filter.textProperty().subscribe((before, text) -> list());
    }

    private void rebuild(RequestContext context) {
        lists.clear();
        getChildren().retainAll(own, filter);
        addCaptures(context);
        addFolders(context.sources().environment());
        DotenvView dotenv = new DotenvView(context, actions, services);
        dotenv.list().ifPresent(lists::add);
        getChildren().add(dotenv);
        context.registry().problem().ifPresent(problem -> getChildren().add(Notices.error(Notices.brief(problem))));
        add(
                label("From the secrets registry", "caption"),
                context.registry(),
                (variable, standing) -> new VariableList.Extras(variable.source(), List.of(), true, List.of()));
        if (context.sources().usesProcess()) {
            // Nothing below the request's own rows wins over the process.
            add(
                    label("From the process environment", "caption"),
                    Scope.of(
                            new TreeSet<>(services.environment().keySet()),
                            name -> context.below().find(name).orElseThrow()),
                    (variable, standing) -> VariableList.Extras.of());
        }
        getChildren()
                .add(paragraph(
                        "New for each send: "
                                + String.join(", ", Scopes.builtIn().names()),
                        "muted",
                        "small-text"));
        boolean many =
                lists.stream().mapToInt(list -> list.scope().names().size()).sum() > MOST_WITHOUT_FILTER;
        show(filter, many);
        if (!many) {
            filter.clear();
        }
        list();
    }

    private void addCaptures(RequestContext context) {
        CookiesAndCaptures memory = context.memory();
        Map<String, String> captures = new TreeMap<>(memory.captures());
        Set<String> secrets = memory.secrets().keySet();
        Scope scope = Scope.of(captures.keySet(), name -> {
            String value = requireNonNull(captures.get(name));
            return new Variable(
                    name,
                    context.above().find(name).map(Variable::source).orElse(""),
                    secrets.contains(value),
                    false,
                    () -> value);
        });
        add(
                row(
                        "caption-row",
                        label("Captured", "caption"),
                        spacer(),
                        button("Clear captures", () -> clear(memory, captures.keySet()), "tool", "small-text")),
                scope,
                (variable, standing) -> VariableList.Extras.of(iconButton(
                        Feather.X, "Clear " + variable.name(), () -> clear(memory, Set.of(variable.name())))));
    }

    private void clear(CookiesAndCaptures memory, Set<String> names) {
        memory.captures().keySet().removeAll(names);
        memory.changes().incrementAndGet();
        rebuild(form.context().get());
    }

    /** Nearest first, as they win. */
    private void addFolders(String environment) {
        Inheritance inheritance = Inherited.of(form);
        for (int i = inheritance.layers().size() - 1; i >= 0; i--) {
            FolderLayer layer = inheritance.layers().get(i);
            Inheritance alone = new Inheritance(inheritance.folder(), List.of(layer), List.of(), List.of());
            // A folder's own variables would yield to an environment, so they cannot override one.
            add(
                    Inherited.heading("Environment " + environment + ", from " + layer.name(), layer.file(), actions),
                    alone.environment(environment),
                    form.isFolder() ? (variable, standing) -> VariableList.Extras.of() : this::overridable);
            add(
                    Inherited.heading("Inherited from " + layer.name(), layer.file(), actions),
                    alone.variables(),
                    this::overridable);
        }
    }

    private VariableList.Extras overridable(Variable variable, VariableList.Standing standing) {
        Field copy =
                Inherited.copyOf(new Field(variable.name(), variable.value().get(), true, variable.secret()));
        return standing.beatenBy().isEmpty()
                ? VariableList.Extras.of(Inherited.overrideButton(
                        variable.name(),
                        () -> form.edit(request ->
                                request.withVariables(Inherited.append(request.variables(), List.of(copy))))))
                : VariableList.Extras.of();
    }

    private void add(
            Node heading, Scope scope, BiFunction<Variable, VariableList.Standing, VariableList.Extras> extras) {
        if (!scope.names().isEmpty()) {
            VariableList list = new VariableList(heading, scope, extras, services);
            lists.add(list);
            getChildren().add(list);
        }
    }

    private void list() {
        RequestContext context = form.context().get();
        Scope rows = form.isFolder()
                ? Scopes.rows(form.get().variables(), "this folder")
                : Scopes.rows(form.get().variables());
        Scope winners = form.isFolder() ? folderScope(context, rows) : context.scopeFor(form.get());
        List<Scope> all = Stream.<Scope>concat(Stream.of(rows), lists.stream().map(VariableList::scope))
                .toList();
        lists.forEach(list -> list.list(filter.getText(), variable -> standing(variable, winners, all)));
    }

    private static VariableList.Standing standing(Variable variable, Scope winners, List<Scope> all) {
        String winner = winners.find(variable.name()).map(Variable::source).orElse(variable.source());
        if (!winner.equals(variable.source())) {
            return new VariableList.Standing(winner, List.of());
        }
        List<String> sources = new ArrayList<>();
        all.forEach(scope -> scope.find(variable.name()).ifPresent(other -> sources.add(other.source())));
        sources.removeIf(winner::equals);
        return new VariableList.Standing("", sources);
    }

    /** A folder's rows, as they are being edited, win only over the variables of folders. */
    private Scope folderScope(RequestContext context, Scope rows) {
        Scope saved = context.inheritance().variables();
        Scope stronger = context.above()
                .over(context.below()
                        .only(name -> !context.below()
                                .find(name)
                                .map(Variable::source)
                                .equals(saved.find(name).map(Variable::source))));
        return stronger.over(rows).over(Inherited.of(form).variables());
    }
}
