package dev.sello.ui.window;

import dev.sello.demo.Demo;
import dev.sello.graphql.Schema;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.document.Document;
import dev.sello.ui.env.EnvironmentChoices;
import dev.sello.ui.graphql.SchemaSource;
import dev.sello.ui.run.Clearance;
import dev.sello.ui.run.RunTab;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Starts sends and runs with the window's present settings. */
final class SendStarter {
    private final Workspace workspace;
    private final EnvironmentChoices choices;
    private final Services services;
    private final Demo demo;
    private final ScriptTrust trust;
    private final ObjectProperty<Map<TabSchema.Endpoint, Schema>> schemas = new SimpleObjectProperty<>(Map.of());

    SendStarter(Workspace workspace, EnvironmentChoices choices, Demo demo, ScriptTrust trust, Services services) {
        this.trust = trust;
        this.workspace = workspace;
        this.choices = choices;
        this.demo = demo;
        this.services = services;
    }

    /** Requests in the open folder share cookies and captures; any other shares them with its own folder. */
    SendSettings options() {
        Optional<Path> root = workspace.folder().get();
        return SendSettings.of(services.preferences().all().getValue())
                .withEnvironments(choices.snapshot())
                .withCollections(folder -> root.filter(folder::startsWith).orElse(folder));
    }

    void send(Document document) {
        withExamples(document.form().folder(), () -> document.sending().send(document.source(), options(), trust));
    }

    SchemaSource schemaOf(Document document) {
        return new TabSchema(document, schemas, this, trust, services);
    }

    /** Shows the folder's run tab, and starts it unless it is running. */
    void run(Path folder, Consumer<Path> open) {
        workspace
                .showRun(folder, () -> new RunTab(folder, start -> clear(folder, start), open, services))
                .start();
    }

    /** A run reads the files, so a save that is under way comes first. */
    private void clear(Path folder, Consumer<Clearance> start) {
        services.background().afterDiskWork(() -> clearSaved(folder, start));
    }

    private void clearSaved(Path folder, Consumer<Clearance> cleared) {
        boolean unsaved = workspace.documents().stream()
                .anyMatch(document -> document.dirty().getValue()
                        && document.file()
                                .filter(file -> file.startsWith(folder))
                                .isPresent());
        SendSettings options = options();
        services.background()
                .run(() -> services.contexts().sources(folder, options).environment(), environment -> {
                    Runnable start = () -> withExamples(
                            Optional.of(folder), () -> cleared.accept(new Clearance(options, trust, unsaved)));
                    if (EnvFiles.isProduction(environment)) {
                        services.sheets()
                                .confirm(
                                        "Run against " + environment + "?",
                                        "Every request in " + folder.getFileName() + " is sent.",
                                        "Run",
                                        start);
                    } else {
                        start.run();
                    }
                });
    }

    /** Tabs that were restored still point at the example API, which stopped with the last run. */
    void withExamples(Optional<Path> folder, Runnable action) {
        if (folder.filter(found -> found.startsWith(demo.folder())).isEmpty() || demo.isRunning()) {
            action.run();
            return;
        }
        services.background().inOrder(demo::start, started -> {
            workspace.documents().forEach(Document::checkDisk);
            services.background().afterDiskWork(action);
        });
    }
}
