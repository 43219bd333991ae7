package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Units;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.ui.dialogs.MoreWarnings;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.history.EarlierResponses;
import dev.sello.ui.kit.Notices;
import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Status, time, size and final URL above a response. */
final class Summary extends VBox {
    private static final int MOST_WARNINGS = 3;

    private final StackPane status = new StackPane();
    private final Label errors = fixed(label("", "status", "status-5"));
    private final Button time = button("", this::explainTime, "flat", "figure");
    private final PhaseBar phases = new PhaseBar();
    private final Button toEarlier;
    private final EarlierResponses earlier;
    private final Sheets sheets;
    private @Nullable Response result;
    private final Label size = fixed(label("", "figure"));
    private final SummaryLine line;
    private final ProgressBar progress = styled(new ProgressBar(0), "thin");
    private final StackPane notice = new StackPane();
    private final VBox warnings = new VBox();
    private int code;

    Summary(IntFunction<List<MenuItem>> statusItems, EarlierResponses earlier, Sheets sheets) {
        this.earlier = earlier;
        this.sheets = sheets;
        toEarlier = iconButton(Feather.CHEVRON_DOWN, "Earlier responses", earlier::list);
        status.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger()) {
                earlier.list();
            }
        });
        contextMenu(status, event -> statusItems.apply(code));

        size.setGraphic(icon(Feather.ARROW_DOWN));
        line = new SummaryLine(List.of(row("status-line", fixed(status), toEarlier), errors, time, size));
        progress.setMaxWidth(Double.MAX_VALUE);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(line, progress, notice, warnings);
    }

    void showHead(Head head) {
        code = head.status();
        show(toEarlier, earlier.areKept());
        show(errors, false);
        status.getChildren().setAll(Notices.status(head.status(), head.statusText()));
        line.showAddress(head.last().shownUrl());
        warnings.getChildren()
                .setAll(head.warnings().stream()
                        .limit(MOST_WARNINGS)
                        .map(warning -> styled(Notices.info(Notices.brief(warning)), "flush"))
                        .toList());
        MoreWarnings.beyond(MOST_WARNINGS, head.warnings(), sheets).ifPresent(warnings.getChildren()::add);
    }

    /** A GraphQL server reports most failures with status 200. */
    void showGraphQlErrors(int count) {
        errors.setText(GraphQlErrors.describe(count));
        show(errors, count > 0);
    }

    void showProgress(SendState.Receiving receiving) {
        long total = receiving.head().announcedLength();
        showFigures(
                Duration.ofNanos(System.nanoTime() - receiving.startNanos()),
                receiving.progress().size(),
                receiving.progress().wireSize());
        tip(time, "Time so far");
        result = null;
        time.setGraphic(icon(Feather.CLOCK));
        progress.setProgress(total > 0 ? (double) receiving.progress().wireSize() / total : 0);
        show(progress, total > 0);
        show(notice, false);
    }

    void showResult(Response response) {
        // A WebSocket's body is the array that Sello makes of its messages, whose size would mislead.
        long decoded = response.head().isWebSocket() ? response.wireSize() : response.size();
        showFigures(response.time(), decoded, response.wireSize());
        result = response;
        phases.display(response);
        time.setGraphic(phases);
        tip(time, response.head().tls().isPresent() ? "Phases and certificates" : "Phases of the time");
        show(progress, false);
        Problem cutShort = response.cutShort();
        show(notice, cutShort != null);
        if (cutShort != null) {
            String cause = cutShort.kind() == Kind.CANCELLED
                    ? "You stopped it."
                    : cutShort.message() + " " + cutShort.windowHint();
            notice.getChildren().setAll(styled(Notices.warning("Incomplete. " + cause), "flush"));
        }
    }

    private void showFigures(Duration elapsed, long decoded, long wire) {
        time.setText(Units.time(elapsed));
        size.setText(Units.size(decoded) + (wire == decoded ? "" : " (" + Units.size(wire) + " wire)"));
        tip(size, Units.count(decoded, "byte") + " decoded, " + Units.count(wire, "byte") + " on the wire");
    }

    private void explainTime() {
        if (result != null) {
            sheets.show(ConnectionDetails.sheet(result));
        }
    }
}
