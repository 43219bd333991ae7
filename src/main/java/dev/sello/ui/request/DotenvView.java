package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Units;
import dev.sello.dotenv.EnvVariables;
import dev.sello.dotenv.JvmReading;
import dev.sello.request.Field;
import dev.sello.run.DotenvState;
import dev.sello.run.Surroundings;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.SingleLine;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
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
    private final TextField filter = field("Filter variables", "Filter");

    DotenvView(RequestForm form, RequestActions actions, Services services) {
        this.form = form;
        this.actions = actions;
        this.services = services;
        getStyleClass().add("stack");
        form.surroundings().subscribe(this::rebuild);
        form.scope().subscribe(this::listNames);
        filter.textProperty().subscribe(this::listNames);
    }

    private void rebuild(Surroundings surroundings) {
        DotenvState state = surroundings.dotenv();
        if (state instanceof DotenvState.Loaded loaded) {
            showLoaded(loaded.variables());
        } else if (state instanceof DotenvState.Broken broken) {
            getChildren().setAll(Notices.error(Notices.brief(broken.problem())));
        } else if (state instanceof DotenvState.Unsaved) {
            getChildren()
                    .setAll(Notices.info(
                            "Save this request to use a .env file. It is looked for in the request's folder and above.",
                            button("Save", actions::save, "small")));
        } else if (state instanceof DotenvState.NotFound) {
            getChildren().setAll(Notices.info("No .env file was found in this request's folder or above it."));
        } else {
            getChildren()
                    .setAll(Notices.info(
                            "Loading .env files is off.",
                            button("Open Settings", () -> actions.openSettings("Security"), "small")));
        }
    }

    private void showLoaded(EnvVariables variables) {
        Label path =
                label(services.folders().abbreviate(variables.files().get(0).path()), "muted", "small-text");
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        VBox warnings = column("stack");
        show(filter, variables.names().size() > MOST_NAMES);
        getChildren()
                .setAll(
                        row("caption-row", fixed(label("From .env", "caption")), tip(path, path.getText())),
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
        if (form.surroundings().get().dotenv() instanceof DotenvState.Loaded loaded) {
            String wanted = filter.getText().toLowerCase(Locale.ROOT);
            names.getChildren()
                    .setAll(loaded.variables().names().stream()
                            .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
                            .limit(MOST_NAMES)
                            .map(name -> nameRow(loaded.variables(), name))
                            .toList());
        }
    }

    private Node nameRow(EnvVariables variables, String name) {
        Variable own = Scopes.dotenv(variables).find(name).orElseThrow();
        String winner = form.scope().getValue().find(name).map(Variable::source).orElse(own.source());
        Label value = label(Field.MASK, "code", "muted");
        ToggleButton reveal = iconToggle(Feather.EYE, "Reveal " + name);
        reveal.setOnAction(event -> {
            value.setText(Field.MASK);
            if (reveal.isSelected()) {
                services.background()
                        .run(
                                own.value()::get,
                                text -> value.setText(reveal.isSelected() ? SingleLine.display(text) : Field.MASK),
                                problem -> {
                                    reveal.setSelected(false);
                                    services.toasts().problem(problem);
                                });
            }
        });
        Label key = label(name, "code", "name");
        key.prefWidthProperty().bind(widthProperty().multiply(0.36));
        boolean overridden = !winner.equals(own.source());
        Label note = overridden
                ? tip(label("overridden", "chip"), "The value comes from " + winner)
                : label(own.source(), "muted", "small-text");
        HBox line = row("variable-row", fixed(key), value, spacer(), fixed(note), reveal);
        mark(line, "off", overridden);
        return line;
    }
}
