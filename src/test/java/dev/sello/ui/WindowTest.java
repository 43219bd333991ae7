package dev.sello.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.session.SessionFile;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import dev.sello.ui.dialogs.FilePicker;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.window.MainWindow;
import dev.sello.ui.window.Startup;
import dev.sello.ui.window.Workspace;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.PickResult;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.BaseRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the real window, without a display, through its controls. */
public abstract class WindowTest extends Sandbox {
    protected final FxRobot robot = new FxRobot();
    protected final Deque<Path> picked = new ArrayDeque<>();
    protected final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    protected MainWindow window;
    protected Stage stage;

    @BeforeAll
    protected static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    protected final void closeWindow() throws ReflectiveOperationException {

        if (window != null) {
            robot.interact(window::close);
            endTabs();
            quit();
        }
        assertThat(uncaught).isEmpty();
    }

    /** A closed window leaves its tabs be, for their drafts' sake, and RichTextFX holds on to an editor until it ends. */
    private void endTabs() throws ReflectiveOperationException {
        Field field = MainWindow.class.getDeclaredField("workspace");
        field.setAccessible(true);
        Workspace workspace = (Workspace) field.get(window);
        robot.interact(() -> List.copyOf(workspace.documents())
                .forEach(document -> document.lifetime().end()));
    }

    protected void launch(Path... paths) {
        SessionFile session = new SessionFile(folders());
        Startup startup = Startup.read(folders(), session, List.of(paths));
        robot.interact(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> uncaught.add(error));
            stage = new Stage();
            window = new MainWindow(stage, startup, session, environment, picker());
            stage.setX(0);
            stage.setY(0);
            stage.show();
        });
        robot.targetWindow(stage);
    }

    protected void quit() {
        robot.interact(window::close);
        window.flush();
        settle();
        window.flush(); // the last outcomes may have changed a draft, and the folder is about to be deleted
        window = null;
    }

    private FilePicker picker() {
        return new FilePicker() {
            @Override
            public List<Path> requests(Path folder) {
                return List.of(picked.remove());
            }

            @Override
            public Optional<Path> file(String title, Path folder) {
                return Optional.of(picked.remove());
            }

            @Override
            public Optional<Path> folder(String title, Path folder) {
                return Optional.of(picked.remove());
            }

            @Override
            public Optional<Path> saveAs(String title, Path folder, String name) {
                return Optional.of(picked.remove());
            }
        };
    }

    protected static <T> T onFx(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        Platform.runLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }

    /** Every node that the user can see and reach, in all windows, topmost last. */
    protected static List<Node> visible() {
        return onFx(() -> Window.getWindows().stream()
                .flatMap(shown -> {
                    shown.getScene().getRoot().applyCss();
                    shown.getScene().getRoot().layout();
                    return descend(shown.getScene().getRoot());
                })
                .toList());
    }

    private static Stream<Node> descend(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.of();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTest::descend)
                        : Stream.of());
    }

    /** The control with this accessible name or text, once it is there. The last of several is taken. */
    protected Node find(String name) {
        return find(name, -1);
    }

    protected Node find(String name, int index) {
        AtomicReference<Node> found = new AtomicReference<>();
        eventually(() -> {
            List<Node> nodes = visible();
            List<Node> matches = onFx(() -> nodes.stream()
                    .filter(node -> name.equals(node.getAccessibleText())
                            || (node instanceof Labeled labeled && name.equals(labeled.getText())))
                    .toList());
            assertThat(matches).as("%s in %s", name, screen()).hasSizeGreaterThan(Math.max(0, index));
            found.set(matches.get(index < 0 ? matches.size() - 1 : index));
        });
        return found.get();
    }

    /** The first visible node that passes the test, once there is one. */
    protected static Node find(Predicate<Node> test) {
        AtomicReference<Node> found = new AtomicReference<>();
        eventually(() -> {
            List<Node> nodes = visible();
            found.set(onFx(() -> nodes.stream().filter(test).findFirst().orElseThrow()));
        });
        return found.get();
    }

    protected void click(String name) {
        click(() -> find(name));
    }

    protected void click(Supplier<Node> target) {
        click(target, MouseButton.PRIMARY);
    }

    private Node click(Supplier<Node> target, MouseButton button) {
        AtomicReference<Node> clicked = new AtomicReference<>();
        eventually(() -> {
            clicked.set(target.get());
            assertThat(AimedClick.lands(pointer(), clicked.get(), button))
                    .as("a click reaches %s", clicked.get())
                    .isTrue();
        });
        return clicked.get();
    }

    protected void chooseFromMenu(String name, String item) {
        chooseFromMenu(() -> find(name), item);
    }

    protected void chooseFromMenu(Supplier<Node> target, String item) {
        Node node = click(target, MouseButton.SECONDARY);
        // Monocle sends no context-menu event of its own.
        Bounds bounds = onFx(() -> node.localToScene(node.getLayoutBounds()));
        robot.interact(() -> Event.fireEvent(
                node,
                new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                        bounds.getCenterX(),
                        bounds.getCenterY(),
                        bounds.getCenterX(),
                        bounds.getCenterY(),
                        false,
                        new PickResult(node, bounds.getCenterX(), bounds.getCenterY()))));
        click(item);
    }

    /** TestFX's own gestures sleep between steps; its base robot sends the same events without. */
    protected BaseRobot pointer() {
        return robot.robotContext().getBaseRobot();
    }

    protected void pointAt(String name) {
        eventually(() -> pointer().moveMouse(Objects.requireNonNull(AimedClick.centreOf(find(name)))));
    }

    protected static void settle() {
        WaitForAsyncUtils.waitForFxEvents(2);
    }

    /** Request and response both have a Body and a Headers tab; the request's come first. */
    protected void requestTab(String name) {
        click(() -> find(name, 0));
    }

    protected void choose(String box, String option) {
        click(box);
        click(option);
    }

    protected void fill(String name, String text) {
        click(name);
        shortcut(KeyCode.A);
        type(text);
    }

    protected void type(String text) {
        for (char next : text.toCharArray()) {
            pointer().typeKeyboard(stage.getScene(), KeyCode.UNDEFINED, String.valueOf(next));
        }
        settle();
    }

    protected void paste(String text) {
        robot.interact(() -> Controls.copy(text));
        shortcut(KeyCode.V);
    }

    protected void shortcut(KeyCode key) {
        press(KeyCode.CONTROL, key);
    }

    protected void press(KeyCode... keys) {
        Arrays.stream(keys).forEach(pointer()::pressKeyboard);
        for (int i = keys.length - 1; i >= 0; i--) {
            pointer().releaseKeyboard(keys[i]);
        }
        settle();
    }

    protected String valueOf(String name) {
        Node node = find(name);
        return onFx(() -> node instanceof CodeArea area ? area.getText() : ((TextInputControl) node).getText());
    }

    /** All the text on screen, as it is drawn. */
    protected static String screen() {
        List<Node> nodes = visible();
        return onFx(() -> nodes.stream()
                .map(node -> node instanceof CodeArea area
                        ? area.getText()
                        : node.getStyleClass().contains("large-viewer")
                                ? node.getAccessibleText()
                                : node instanceof Labeled labeled
                                        ? labeled.getText()
                                        : node instanceof Text text && !(node.getParent() instanceof TextFlow)
                                                ? text.getText()
                                                : null)
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining("\n")));
    }

    protected static void sees(String... texts) {
        eventually(() -> assertThat(screen()).contains(texts));
    }

    protected static void seesNo(String text) {
        eventually(() -> assertThat(screen()).doesNotContain(text));
    }

    /** Sends with the keyboard, and returns what the server got. */
    protected RawServer.Arrived sendActive() {
        int before = server.all().size();
        shortcut(KeyCode.ENTER);
        eventually(() -> assertThat(server.all()).as(screen()).hasSizeGreaterThan(before));
        return server.last();
    }
}
