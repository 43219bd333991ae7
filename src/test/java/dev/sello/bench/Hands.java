package dev.sello.bench;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Works the window of this process from another thread, and looks at it. */
final class Hands {
    private Hands() {}

    static Parent root() {
        return Window.getWindows().get(0).getScene().getRoot();
    }

    static boolean shows(String text) {
        return shows(root(), text);
    }

    private static boolean shows(Node node, String text) {
        return (node instanceof Labeled labeled && text.equals(labeled.getText()))
                || (node instanceof Parent parent
                        && parent.getChildrenUnmodifiable().stream().anyMatch(child -> shows(child, text)));
    }

    static String viewerText() {
        return Optional.ofNullable(root().lookup(".large-viewer"))
                .map(Node::getAccessibleText)
                .orElse("");
    }

    static void key(KeyCode code, boolean control) {
        onFx(Executors.callable(() -> Event.fireEvent(
                requireNonNullElse(root().getScene().getFocusOwner(), root()),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, false))));
    }

    static void await(Callable<Boolean> condition) throws InterruptedException {
        for (int tries = 0; !onFx(condition); tries++) {
            if (tries == 12_000) {
                throw new IllegalStateException("the window did not get there");
            }
            Thread.sleep(4);
        }
    }

    static <T> T onFx(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    static void type(char letter) {
        onFx(Executors.callable(() -> Event.fireEvent(
                root().getScene().getFocusOwner(),
                new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        String.valueOf(letter),
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false))));
    }

    /** The control that a screen reader knows by this name. */
    static Node named(String name) {
        return root().lookupAll("*").stream()
                .filter(node -> name.equals(node.getAccessibleText()))
                .findFirst()
                .orElseThrow();
    }
}
