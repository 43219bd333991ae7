package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class WindowPlaceTest {
    private final Rectangle2D main = new Rectangle2D(0, 30, 1400, 870);

    private static Map<String, String> at(String x, String y) {
        return Map.of("x", x, "y", y, "width", "1000", "height", "600");
    }

    @Test
    void aWindowOpensWhereItWasButWhollyOnAScreen() {
        List<Rectangle2D> both = List.of(main, new Rectangle2D(-1920, 0, 1920, 1080));
        assertThat(WindowPlace.remembered(at("-1500", "50"), both)).isEqualTo(new Rectangle2D(-1500, 50, 1000, 600));
        assertThat(WindowPlace.remembered(at("-1500", "50"), List.of(main)))
                .isEqualTo(new Rectangle2D(200, 165, 1000, 600));
        assertThat(WindowPlace.remembered(at("900", "-20"), both)).isEqualTo(new Rectangle2D(400, 30, 1000, 600));
        assertThat(WindowPlace.remembered(Map.of("width", "5000", "height", "5000", "x", "?"), both))
                .isEqualTo(main);
    }
}
