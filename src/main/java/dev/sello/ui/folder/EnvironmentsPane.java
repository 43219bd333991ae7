package dev.sello.ui.folder;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.collection.FolderLayer;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.request.SecretNames;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.SecretField;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A folder's shared environments: a row for each name, a column for each environment. */
public final class EnvironmentsPane extends StackPane {
    private final RequestForm form;
    private final Services services;
    private final Lifetime lifetime;
    private final GridPane grid = styled(new GridPane(), "environments");
    private final List<Runnable> cells = new ArrayList<>();
    /** A name stays in the table while it has no value anywhere. */
    private final Set<String> names = new LinkedHashSet<>();

    private List<List<String>> shape = List.of();
    private Map<List<String>, String> inDotenv = Map.of();

    public EnvironmentsPane(RequestForm form, Services services, Lifetime lifetime) {
        this.form = form;
        this.services = services;
        this.lifetime = lifetime;
        form.request().subscribe(settings -> display());
        form.context().subscribe(this::readDotenv);
        form.watch(settings -> settings.folder().environments().keySet(), all -> readDotenv());
    }

    private Map<String, List<Field>> environments() {
        return form.get().folder().environments();
    }

    private void readDotenv() {
        List<String> all = List.copyOf(environments().keySet());
        form.folder()
                .filter(folder -> form.context().get().sources().loadsDotenv())
                .ifPresent(folder -> services.background()
                        .inOrder(
                                () -> {
                                    Map<List<String>, String> found = new HashMap<>();
                                    all.forEach(environment -> EnvFiles.layers(folder, environment)
                                            .forEach(file -> EnvDocument.readOrEmpty(file)
                                                    .entries()
                                                    .forEach(entry -> found.put(
                                                            List.of(environment, entry.key()),
                                                            String.valueOf(file.getFileName())))));
                                    return found;
                                },
                                found -> {
                                    inDotenv = found;
                                    display();
                                },
                                unreadable -> inDotenv = Map.of()));
    }

    private void display() {
        environments().values().forEach(rows -> rows.forEach(row -> names.add(row.name())));
        List<List<String>> now = List.of(List.copyOf(environments().keySet()), List.copyOf(names));
        if (!now.equals(shape)) {
            shape = now;
            build(now.get(0));
        }
        cells.forEach(Runnable::run);
    }

    private void build(List<String> columns) {
        cells.clear();
        grid.getChildren().clear();
        Button addEnvironment = button(
                Feather.PLUS,
                "Add an environment",
                () -> askEnvironment("", name -> change(all -> all.put(name, List.of()))),
                "small");
        if (columns.isEmpty()) {
            only(
                    this,
                    Notices.empty(
                            Feather.LAYERS,
                            "No shared environments",
                            "Their values are committed with the folder. Keep secrets in .env files.",
                            addEnvironment));
            return;
        }
        columns.forEach(environment -> grid.add(
                heading(
                        environment,
                        () -> askEnvironment(environment, name -> renameEnvironment(environment, name)),
                        () -> change(all -> all.remove(environment))),
                columns.indexOf(environment) + 1,
                0));
        int line = 1;
        for (String name : names) {
            grid.add(
                    heading(
                            name,
                            () -> askName(name, other -> {
                                names.remove(name);
                                names.add(other);
                                changeRows(
                                        rows -> rows.map(row -> row.name().equals(name) ? row.withName(other) : row));
                            }),
                            () -> {
                                names.remove(name);
                                changeRows(
                                        rows -> rows.filter(row -> !row.name().equals(name)));
                            }),
                    0,
                    line);
            for (String environment : columns) {
                grid.add(cell(environment, name), columns.indexOf(environment) + 1, line);
            }
            line++;
        }
        ScrollPane scroll = scrolling(column(
                "page",
                grid,
                row(
                        "stack",
                        button(
                                Feather.PLUS,
                                "Add a name",
                                () -> askName("", name -> {
                                    names.add(name);
                                    display();
                                }),
                                "small"),
                        addEnvironment)));
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        only(this, scroll);
    }

    private Node heading(String name, Runnable rename, Runnable remove) {
        MenuButton menu = fixed(styled(new MenuButton(name), "picker", "small", "heading"));
        menu.setMnemonicParsing(false);
        menu.getItems()
                .addAll(
                        item("Rename…", rename),
                        item(
                                "Remove…",
                                () -> services.sheets()
                                        .confirm(
                                                "Remove " + name + "?",
                                                "Its values in this table go too.",
                                                "Remove",
                                                remove)));
        return menu;
    }

    private Optional<Field> find(String environment, String name) {
        return environments().getOrDefault(environment, List.of()).stream()
                .filter(row -> row.name().equals(name))
                .reduce((earlier, later) -> later.active() || !earlier.active() ? later : earlier);
    }

    private Node cell(String environment, String name) {
        ValueField field = new ValueField(name + " in " + environment, "");
        field.suggestVariables(form.scope()::getValue);
        boolean marked = find(environment, name).filter(Field::secret).isPresent();
        field.onEdit(text -> change(all -> {
            List<Field> rows = new ArrayList<>(all.getOrDefault(environment, List.of()));
            int at = find(environment, name).map(rows::lastIndexOf).orElse(-1);
            Field edited = new Field(name, text, true, marked);
            if (text.isEmpty()) {
                rows.removeIf(row -> row.name().equals(name));
            } else if (at < 0) {
                rows.add(edited);
            } else {
                rows.set(at, edited);
            }
            all.put(environment, rows);
        }));
        cells.add(() -> {
            Optional<Field> row = find(environment, name).filter(Field::active);
            Optional<String> other = supplier(environment, name);
            field.show(row.map(Field::value).orElse(""));
            field.setPromptText(
                    row.isPresent()
                            ? "empty"
                            : other.map(source -> "from " + source).orElse("missing"));
            mark(field, "missing", row.isEmpty() && other.isEmpty());
        });
        Region cell = styled(
                marked || SecretNames.isName(name) ? new SecretField(field, services.preferences(), lifetime) : field,
                "value");
        GridPane.setHgrow(cell, Priority.ALWAYS);
        return cell;
    }

    /** What gives the name a value in an environment that has none here. */
    private Optional<String> supplier(String environment, String name) {
        Predicate<List<Field>> has =
                rows -> Field.active(rows).stream().anyMatch(row -> row.name().equals(name));
        return Optional.ofNullable(inDotenv.get(List.of(environment, name)))
                .or(() -> Optional.of("Variables")
                        .filter(tab -> has.test(form.get().variables())))
                .or(() -> form.context().get().inheritance().layers().stream()
                        .filter(layer -> !form.file().equals(Optional.of(layer.file())))
                        .filter(layer -> has.test(layer.settings().variables())
                                || has.test(
                                        layer.settings().folder().environments().getOrDefault(environment, List.of())))
                        .map(FolderLayer::name)
                        .reduce((outer, inner) -> inner));
    }

    private void askEnvironment(String present, Consumer<String> use) {
        services.sheets()
                .ask(
                        "Name of the environment",
                        present.isEmpty() ? "Add" : "Rename",
                        present,
                        name -> !EnvFiles.isName(name)
                                ? Optional.of("Use one word, such as staging.")
                                : taken(environments().keySet(), name),
                        use);
    }

    private void askName(String present, Consumer<String> use) {
        services.sheets()
                .ask(
                        "Name of the variable",
                        present.isEmpty() ? "Add" : "Rename",
                        present,
                        name -> !name.matches("[^\\s{}]+")
                                ? Optional.of("Use one word, such as BASE.")
                                : taken(names, name),
                        use);
    }

    private static Optional<String> taken(Set<String> all, String name) {
        return all.contains(name) ? Optional.of(name + " is in the table already.") : Optional.empty();
    }

    private void renameEnvironment(String from, String to) {
        change(all -> {
            all.clear();
            environments().forEach((name, rows) -> all.put(name.equals(from) ? to : name, rows));
        });
    }

    private void changeRows(UnaryOperator<Stream<Field>> change) {
        change(all -> all.replaceAll(
                (environment, rows) -> change.apply(rows.stream()).toList()));
        display();
    }

    private void change(Consumer<Map<String, List<Field>>> change) {
        Map<String, List<Field>> all = new LinkedHashMap<>(environments());
        change.accept(all);
        form.edit(
                settings -> settings.withFolder(new FolderKeys(settings.folder().root(), all)));
    }
}
