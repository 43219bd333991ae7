package dev.sello.ui.window;

import dev.sello.ui.document.Document;
import dev.sello.ui.document.DocumentActions;
import dev.sello.ui.graphql.SchemaSource;
import dev.sello.ui.scripts.ScriptLine;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;

/** What the view of one tab can ask of the window. */
final class TabActions implements DocumentActions {
    private final Document document;
    private final MainWindow window;
    private final Workspace workspace;
    private final SendStarter sender;
    private final Services services;

    TabActions(Document document, MainWindow window, Workspace workspace, SendStarter sender, Services services) {
        this.window = window;
        this.workspace = workspace;
        this.sender = sender;
        this.services = services;
        this.document = document;
    }

    @Override
    public void save() {
        workspace.save(document, () -> {});
    }

    @Override
    public void open(Path file) {
        workspace.open(List.of(file));
    }

    @Override
    public void showScript(ScriptLine line) {
        Path file = line.file();
        if (file == null) {
            window.viewOf(document).showScript(line);
            return;
        }
        open(file);
        services.background()
                .afterDiskWork(() -> workspace
                        .find(file)
                        .ifPresent(found -> window.viewOf(found).showScript(line)));
    }

    @Override
    public void saveAs() {
        workspace.saveAs(document, () -> {});
    }

    @Override
    public void send() {
        window.send(document);
    }

    @Override
    public SchemaSource schema() {
        return sender.schemaOf(document);
    }

    @Override
    public void close() {
        workspace.close(document);
    }

    @Override
    public void openSettings(String page) {
        window.openSettings(page);
    }
}
