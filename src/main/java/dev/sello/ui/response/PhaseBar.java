package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.styled;

import dev.sello.http.Head;
import dev.sello.http.Response;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.Region;

/** A response's time as one bar, with a stretch for each phase. */
final class PhaseBar extends Region {
    record Phase(String name, String styleClass, Duration time) {}

    private List<Phase> phases = List.of();

    PhaseBar() {
        getStyleClass().add("phase-bar");
        setMouseTransparent(true);
    }

    /** In their order, without those that did not happen. */
    static List<Phase> phasesOf(Response response) {
        Head head = response.head();
        Stream<Phase> before = Stream.of(
                        new Phase("Redirects", "phase-redirects", head.phases().redirects()),
                        new Phase("Look-up", "phase-look-up", head.phases().lookUp()))
                .filter(phase -> !phase.time().isZero());
        return Stream.concat(
                        before,
                        Stream.of(
                                new Phase("Waiting, with connecting", "phase-wait", head.lastWait()),
                                new Phase(
                                        head.isWebSocket() ? "Open" : "Download",
                                        "phase-download",
                                        response.download())))
                .toList();
    }

    void display(Response response) {
        phases = phasesOf(response);
        getChildren()
                .setAll(phases.stream()
                        .map(phase -> styled(new Region(), "phase", phase.styleClass()))
                        .toList());
    }

    @Override
    protected void layoutChildren() {
        double total = Math.max(
                1, phases.stream().mapToLong(phase -> phase.time().toNanos()).sum());
        long elapsed = 0;
        for (int i = 0; i < phases.size(); i++) {
            double from = snapPositionX(getWidth() * elapsed / total);
            elapsed += phases.get(i).time().toNanos();
            getChildren()
                    .get(i)
                    .resizeRelocate(from, 0, snapPositionX(getWidth() * elapsed / total) - from, getHeight());
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return getPrefWidth() < 0 ? 0 : getPrefWidth();
    }
}
