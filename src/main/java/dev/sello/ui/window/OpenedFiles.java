package dev.sello.ui.window;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** macOS hands over a double-clicked file as an event, not as an argument. JavaFX has no public way to hear it. */
final class OpenedFiles extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<List<Path>> open;

    OpenedFiles(Application.EventHandler toolkit, Consumer<List<Path>> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Glass repeats the event that started the program for a new handler. */
    static void listen(Consumer<List<Path>> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new OpenedFiles(glass.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] files) {
        // Started from a terminal, macOS also passes words of the command line, such as the main class.
        open.accept(Stream.of(files)
                .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".cartero"))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .toList());
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        toolkit.handleQuitAction(glass, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
