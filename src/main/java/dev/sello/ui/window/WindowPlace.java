package dev.sello.ui.window;

import dev.sello.ui.async.Ticker;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Remembers where a window is and whether it is maximised, and opens it wholly on a screen. */
final class WindowPlace {
    static final int MIN_WIDTH = 720;
    static final int MIN_HEIGHT = 480;
    private static final int SETTLING_MILLIS = 300;
    private static final String MAXIMISED = "maximised";
    private final Stage stage;
    private final Map<String, String> memory;
    private boolean pending;
    private boolean openedMaximised;

    WindowPlace(Stage stage, Map<String, String> memory) {
        this.stage = stage;
        this.memory = memory;
    }
    /** The primary screen comes first, and the window is centred on it if its own is gone. */
    static Rectangle2D remembered(Map<String, String> memory, List<Rectangle2D> screens) {
        double width = Math.max(MIN_WIDTH, number(memory, "width").orElse(1200));
        double height = Math.max(MIN_HEIGHT, number(memory, "height").orElse(780));
        Rectangle2D primary = screens.get(0);
        Rectangle2D centred = new Rectangle2D(
                primary.getMinX() + Math.floor((primary.getWidth() - width) / 2),
                primary.getMinY() + Math.floor((primary.getHeight() - height) / 2),
                width,
                height);
        return number(memory, "x")
                .flatMap(x -> number(memory, "y").map(y -> new Rectangle2D(x, y, width, height)))
                .filter(stored -> screens.stream().anyMatch(stored::intersects))
                .map(stored -> fit(stored, screens))
                .orElseGet(() -> fit(centred, List.of(primary)));
    }

    private static Rectangle2D fit(Rectangle2D window, List<Rectangle2D> screens) {
        Rectangle2D screen = Collections.max(screens, Comparator.comparingDouble(each -> overlap(window, each)));
        double width = Math.min(window.getWidth(), screen.getWidth());
        double height = Math.min(window.getHeight(), screen.getHeight());
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(window.getMinX(), screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(window.getMinY(), screen.getMaxY() - height)),
                width,
                height);
    }

    private static double overlap(Rectangle2D a, Rectangle2D b) {
        return Math.max(0, Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX()))
                * Math.max(0, Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY()));
    }

    private static Optional<Integer> number(Map<String, String> memory, String name) {
        return Optional.ofNullable(memory.get(name))
                .filter(text -> text.matches("-?[0-9]{1,5}"))
                .map(Integer::valueOf);
    }

    static List<Rectangle2D> screens() {
        return Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList();
    }

    void openAt(Rectangle2D bounds) {
        moveTo(bounds);
        stage.setMaximized(Boolean.parseBoolean(memory.get(MAXIMISED)));
        openedMaximised = stage.isMaximized();
        // The window manager has never seen the ordinary size of a window that opened maximised.
        stage.maximizedProperty().subscribe((before, now) -> {
            if (openedMaximised && !now) {
                openedMaximised = false;
                Platform.runLater(() -> moveTo(bounds));
            }
        });
        Stream.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.widthProperty(),
                        stage.heightProperty(),
                        stage.maximizedProperty())
                .forEach(property -> property.subscribe((before, now) -> storeSoon()));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> store());
    }
    /** A window manager may push the window over an edge as it adds the frame. */
    void pullOnScreen() {
        if (stage.isShowing() && isOrdinary()) {
            Rectangle2D now = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
            Optional.of(fit(now, screens()))
                    .filter(fitted -> !fitted.equals(now))
                    .ifPresent(this::moveTo);
        }
    }

    private void moveTo(Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    private boolean isOrdinary() {
        return !stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen();
    }
    /** The size of a maximised window may arrive before the news that it is maximised. */
    private void storeSoon() {
        if (!pending) {
            pending = true;
            Ticker.after(SETTLING_MILLIS, () -> {
                pending = false;
                if (stage.isShowing()) {
                    store();
                }
            });
        }
    }

    private void store() {
        memory.put(MAXIMISED, Boolean.toString(stage.isMaximized()));
        if (isOrdinary()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((name, value) -> memory.put(name, Long.toString(value.longValue())));
        }
    }
}
