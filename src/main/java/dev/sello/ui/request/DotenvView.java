package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.stream.Collectors.joining;

import dev.sello.content.Units;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.dotenv.JvmReading;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.DotenvState;
import dev.sello.send.context.RequestContext;
import dev.sello.ui.env.EnvEditor;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.kit.KeyedChildren;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import dev.sello.variables.RegistryScope;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The part of the Variables tab that says which {@code .env} is in use, or why none is. */
final class DotenvView extends VBox {
    private static final int MOST_NAMES = 60;
    private static final int MOST_WARNINGS = 5;

    private final RequestForm form;
    private final RequestActions actions;
    private final Services services;
    private final VBox names = new VBox();
    private final VBox bound = new VBox();
    private final KeyedChildren<Listed> nameRows = new KeyedChildren<>(names);
    private final KeyedChildren<Listed> boundRows = new KeyedChildren<>(bound);
    private final TextField filter = field("Filter variables", "Filter");

    /** What a row depends on. While that stays the same the row does, and so does a value that was revealed. */
    private record Listed(ContextSources site, String name, String winner) {}

    DotenvView(RequestForm form, RequestActions actions, Services services) {
        this.form = form;
        this.actions = actions;
        this.services = services;
        getStyleClass().add("stack");
        form.context().subscribe(this::rebuild);
        form.scope().subscribe(this::listNames);
        filter.textProperty().subscribe(this::listNames);
    }

    private void rebuild(RequestContext context) {
        showDotenv(context);
        context.sources()
                .unloadedLocal()
                .ifPresent(hint -> getChildren()
                        .add(0, Notices.info(hint.message() + " Choose the environment local to use it.")));
        RegistryScope registry = context.registry();
        registry.problem().ifPresent(problem -> getChildren().add(Notices.error(Notices.brief(problem))));
        if (!registry.names().isEmpty()) {
            getChildren().addAll(label("From the secrets registry", "caption"), bound);
            listNames();
        }
    }

    private void showDotenv(RequestContext context) {
        DotenvState state = context.dotenv();
        if (state instanceof DotenvState.Loaded loaded) {
            showLoaded(loaded.variables(), context.sources());
            loaded.leftOpen().forEach(file -> getChildren().add(0, EnvEditor.leftOpenBanner(file, services, () -> {})));
        } else if (state instanceof DotenvState.Broken broken) {
            getChildren().setAll(Notices.error(Notices.brief(broken.problem())));
        } else if (state instanceof DotenvState.Unsaved) {
            getChildren()
                    .setAll(Notices.info(
                            "Save this request to use a .env file. It is looked for in the request's folder and above.",
                            button("Save", actions::save, "small")));
        } else if (state instanceof DotenvState.NotFound) {
            getChildren()
                    .setAll(Notices.info(
                            "No .env file was found in this request's folder or above it.",
                            button("Create one", () -> EnvEditor.open(services, context.sources()), "small")));
        } else {
            getChildren()
                    .setAll(Notices.info(
                            "Loading .env files is off.",
                            button("Open Settings", () -> actions.openSettings("Security"), "small")));
        }
    }

    private void showLoaded(EnvVariables variables, ContextSources site) {
        Label path = label(
                services.folders().abbreviate(variables.files().get(0).path())
                        + variables.files().stream()
                                .skip(1)
                                .map(file -> " + " + file.fileName())
                                .collect(joining()),
                "muted",
                "small-text");
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        VBox warnings = column("stack");
        show(filter, variables.names().size() > MOST_NAMES);
        getChildren()
                .setAll(
                        row(
                                "caption-row",
                                fixed(label("From .env", "caption")),
                                tip(path, path.getText()),
                                spacer(),
                                button(Feather.EDIT_2, "Edit", () -> EnvEditor.open(services, site), "tool")),
                        filter,
                        names,
                        warnings);
        listNames();
        services.background()
                .run(
                        () -> Stream.concat(
                                        variables.warnings().stream(),
                                        variables.files().stream()
                                                .filter(JvmReading::isJvmProject)
                                                .flatMap(file ->
                                                        JvmReading.differences(file, services.environment()).stream()))
                                .toList(),
                        found -> {
                            found.stream()
                                    .limit(MOST_WARNINGS)
                                    .forEach(warning ->
                                            warnings.getChildren().add(Notices.warning(Notices.brief(warning))));
                            if (found.size() > MOST_WARNINGS) {
                                warnings.getChildren()
                                        .add(label(
                                                "and " + Units.count(found.size() - MOST_WARNINGS, "more warning"),
                                                "muted"));
                            }
                        });
    }

    private void listNames() {
        RegistryScope registry = form.context().get().registry();
        boundRows.show(
                listed(registry.names().stream()),
                row -> nameRow(registry.find(row.name()).orElseThrow(), true, List.of()));
        if (form.context().get().dotenv() instanceof DotenvState.Loaded loaded) {
            String wanted = filter.getText().toLowerCase(Locale.ROOT);
            nameRows.show(
                    listed(loaded.variables().names().stream()
                            .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))),
                    row -> nameRow(loaded.variables(), row.name()));
        }
    }

    private List<Listed> listed(Stream<String> candidates) {
        ContextSources site = form.context().get().sources();
        return candidates
                .limit(MOST_NAMES)
                .map(name -> new Listed(site, name, winningSource(name).orElse("")))
                .toList();
    }

    private Optional<String> winningSource(String name) {
        return form.scope().getValue().find(name).map(Variable::source);
    }

    private Node nameRow(EnvVariables variables, String name) {
        return nameRow(
                Scopes.dotenv(variables, services.keyring()).find(name).orElseThrow(),
                Form.of(variables.find(name).orElseThrow().entry()) != Form.PLAIN,
                variables.overriddenFiles(name));
    }

    private Node nameRow(Variable own, boolean encrypted, List<String> overriddenFiles) {
        String name = own.name();
        String winner = winningSource(name).orElse(own.source());
        MaskedValue value = new MaskedValue(name, own.value()::get, services);
        if (encrypted) {
            value.text().setGraphic(icon(Feather.LOCK, "inline-icon"));
        }
        Label key = label(name, "code", "name");
        key.prefWidthProperty().bind(widthProperty().multiply(0.36));
        boolean overridden = !winner.equals(own.source());
        Label note = overridden
                ? tip(label("overridden", "chip"), "The value comes from " + winner)
                : label(own.source(), "muted", "small-text");
        VBox origin = column("origin", note);
        overriddenFiles.forEach(file -> origin.getChildren().add(label("overrides " + file, "muted", "small-text")));
        HBox line = row("variable-row", fixed(key), value.text(), spacer(), fixed(origin), value.toggle());
        mark(line, "off", overridden);
        return line;
    }
}
