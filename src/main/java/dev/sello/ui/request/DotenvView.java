package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.stream.Collectors.joining;

import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.dotenv.JvmReading;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.DotenvState;
import dev.sello.send.context.RequestContext;
import dev.sello.ui.dialogs.MoreWarnings;
import dev.sello.ui.env.EnvEditor;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scopes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The part of the Variables tab that says which {@code .env} is in use, or why none is. */
final class DotenvView extends VBox {
    private static final int MOST_WARNINGS = 5;

    private final Services services;
    private @Nullable VariableList list;

    DotenvView(RequestContext context, RequestActions actions, Services services) {
        this.services = services;
        getStyleClass().add("stack");
        context.sources()
                .unloadedLocal()
                .ifPresent(hint ->
                        getChildren().add(Notices.info(hint.message() + " Choose the environment local to use it.")));
        DotenvState state = context.dotenv();
        if (state instanceof DotenvState.Loaded loaded) {
            loaded.leftOpen().forEach(file -> getChildren().add(EnvEditor.leftOpenBanner(file, services, () -> {})));
            showLoaded(loaded.variables(), context.sources());
        } else if (state instanceof DotenvState.Broken broken) {
            getChildren().add(Notices.error(Notices.brief(broken.problem())));
        } else if (state instanceof DotenvState.Unsaved) {
            getChildren()
                    .add(Notices.info(
                            "Save this request to use a .env file. It is looked for in the request's folder and above.",
                            button("Save", actions::save, "small")));
        } else if (state instanceof DotenvState.NotFound) {
            getChildren()
                    .add(Notices.info(
                            "No .env file was found in this request's folder or above it.",
                            button("Create one", () -> EnvEditor.open(services, context.sources()), "small")));
        } else {
            getChildren()
                    .add(Notices.info(
                            "Loading .env files is off.",
                            button("Open Settings", () -> actions.openSettings("Security"), "small")));
        }
    }

    /** Empty unless a file is loaded. */
    Optional<VariableList> list() {
        return Optional.ofNullable(list);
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
        list = new VariableList(
                row(
                        "caption-row",
                        fixed(label("From .env", "caption")),
                        tip(path, path.getText()),
                        spacer(),
                        button(Feather.EDIT_2, "Edit", () -> EnvEditor.open(services, site), "tool", "small-text")),
                Scopes.dotenv(variables, services.keyring()),
                (variable, standing) -> new VariableList.Extras(
                        variable.source(),
                        variables.overriddenFiles(variable.name()),
                        Form.of(variables.find(variable.name()).orElseThrow().entry()) != Form.PLAIN,
                        List.of()),
                services);
        getChildren().add(list);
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
                                    .forEach(warning -> getChildren().add(Notices.warning(Notices.brief(warning))));
                            MoreWarnings.beyond(MOST_WARNINGS, found, services.sheets())
                                    .ifPresent(getChildren()::add);
                        });
    }
}
