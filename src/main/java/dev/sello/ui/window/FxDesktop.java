package dev.sello.ui.window;

import static java.util.Objects.requireNonNull;

import dev.sello.app.Desktop;
import dev.sello.http.ClientWarmUp;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.store.session.SessionFile;
import dev.sello.store.session.SingleWindow;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import dev.sello.ui.dialogs.SystemFilePicker;
import dev.sello.ui.theme.Theme;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and the window, and reads what the window needs while JavaFX is starting. */
public final class FxDesktop implements Desktop {
    private static final Duration SETTLING = Duration.ofMillis(700);

    /** Kept, since a logger that nobody holds forgets its level. */
    private final Logger toolkitLog = Logger.getLogger("javafx");

    private final Map<String, String> environment;
    private final Runnable onFirstFrame;

    public FxDesktop(Map<String, String> environment, Runnable onFirstFrame) {
        this.environment = environment;
        this.onFirstFrame = onFirstFrame;
    }

    @Override
    public void open(Purpose purpose, List<Path> paths) {
        Shutdown shutdown = Shutdown.quiet();
        DataFolders folders = DataFolders.from(environment);
        if (purpose == Purpose.SECRETS) {
            Settings settings = new SettingsFile(folders).load().settings();
            show(stage -> {
                Theme.prepare(settings, Map.of());
                ManagerWindow.install(stage, settings, environment, paths.get(0), new SystemFilePicker(stage));
                stage.show();
            });
            return;
        }
        List<String> message = Stream.concat(
                        Stream.of(purpose.name()), paths.stream().map(Path::toString))
                .toList();
        try (SingleWindow instance = SingleWindow.claimOrSend(folders, message).orElse(null)) {
            if (instance == null) {
                return;
            }
            SessionFile sessionFile = new SessionFile(folders);
            CompletableFuture<Startup> startup = CompletableFuture.supplyAsync(
                    () -> Startup.read(folders, sessionFile, paths), task -> Threads.start("startup", task));
            Threads.start("editors", FxDesktop::initializeEditors);
            show(stage -> {
                Theme.prepare(
                        startup.join().settings(), startup.join().session().values());
                run(
                        stage,
                        new MainWindow(stage, startup.join(), sessionFile, environment, new SystemFilePicker(stage)),
                        instance,
                        purpose,
                        shutdown);
            });
        }
    }

    /** Returns when the stage has closed. */
    private void show(Consumer<Stage> fill) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        startToolkit(() -> {
            try {
                // Desktops match this to the menu entry. JavaFX has no public way to set it.
                com.sun.glass.ui.Application.GetApplication().setName("dev.sello.Sello");
                Stage stage = new Stage();
                stage.setOnHidden(event -> closed.complete(true));
                Theme.loadFonts();
                fill.accept(stage);
            } catch (RuntimeException e) {
                closed.completeExceptionally(e);
            }
        });
        try {
            closed.join();
        } catch (CompletionException e) {
            Shutdown.yieldIfBegun();
            throw new Failure(Failure.problemOf(requireNonNull(e.getCause())));
        }
    }

    /** RichTextFX builds its key bindings when this class loads, which need not wait for the toolkit. */
    private static void initializeEditors() {
        try {
            Class.forName("org.fxmisc.richtext.GenericStyledAreaBehavior");
        } catch (ClassNotFoundException e) {
            throw new LinkageError("RichTextFX has changed", e);
        }
    }

    private void startToolkit(Runnable onStarted) {
        // JavaFX warns that it is on the class path, which is what lets the class-data archive hold it.
        toolkitLog.setLevel(Level.SEVERE);
        try {
            Platform.startup(onStarted);
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            Shutdown.yieldIfBegun();
            throw new Failure(
                    Kind.USAGE,
                    "The window cannot be opened: the display is not reachable, or GTK 3 is missing.",
                    "Check DISPLAY, and install libgtk-3-0 and libxtst6 (Debian, Ubuntu) or gtk3 (Fedora, Arch).");
        }
    }

    private void run(Stage stage, MainWindow window, SingleWindow instance, Purpose purpose, Shutdown shutdown) {
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            // The frames say where; the message could hold anything.
            System.err.println(error.getClass().getName());
            Arrays.stream(error.getStackTrace()).limit(20).forEach(frame -> System.err.println("    at " + frame));
            window.report(error);
        });
        stage.show();
        request(window, purpose, List.of());
        OpenedFiles.listen(window::open);
        Threads.start("after-start", () -> {
            shutdown.finishWith(window::flush);
            instance.listen(message -> Platform.runLater(() -> {
                request(
                        window,
                        Purpose.valueOf(message.get(0)),
                        message.stream().skip(1).map(Path::of).toList());
                stage.setIconified(false);
                stage.toFront();
            }));
            LockSupport.parkNanos(SETTLING.toNanos());
            ClientWarmUp.run();
            Platform.runLater(window::rehearse);
            onFirstFrame.run();
        });
    }

    private static void request(MainWindow window, Purpose purpose, List<Path> paths) {
        if (purpose == Purpose.DEMO) {
            window.openExamples();
        } else {
            window.open(paths);
        }
    }
}
