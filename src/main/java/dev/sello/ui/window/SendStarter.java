package dev.sello.ui.window;

import dev.sello.demo.Demo;
import dev.sello.http.Cancellation;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.collection.CollectionActions;
import dev.sello.ui.collection.RunSheet;
import dev.sello.ui.document.Document;
import dev.sello.ui.env.EnvironmentChoices;
import dev.sello.ui.scripts.AskingPolicy;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.Optional;

/** Starts sends and runs with the window's present settings. */
final class SendStarter {
    private final Workspace workspace;
    private final EnvironmentChoices choices;
    private final Services services;
    private final Demo demo;
    private final ScriptTrust trust;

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

    /** A run reads the files, so a save that is under way comes first. */
    void run(Path folder, CollectionActions actions) {
        services.background().afterDiskWork(() -> runSaved(folder, actions));
    }

    private void runSaved(Path folder, CollectionActions actions) {
        boolean unsaved = workspace.documents().stream()
                .anyMatch(document -> document.dirty().getValue()
                        && document.file()
                                .filter(file -> file.startsWith(folder))
                                .isPresent());
        SendSettings options = options();
        Runnable start = () -> withExamples(
                Optional.of(folder), () -> RunSheet.start(folder, asking(folder, options), unsaved, actions, services));
        services.background()
                .run(() -> services.contexts().sources(folder, options).environment(), environment -> {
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

    /** To cancel the question is to cancel the run, which ends with its sheet. */
    private SendSettings asking(Path folder, SendSettings options) {
        Cancellation question = new Cancellation();
        question.onStop(services.sheets()::closeAll);
        return options.withScripts(new AskingPolicy(trust, folder, options, question, services));
    }

    /** Tabs that were restored still point at the example API, which stopped with the last run. */
    private void withExamples(Optional<Path> folder, Runnable action) {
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
