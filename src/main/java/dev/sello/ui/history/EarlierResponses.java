package dev.sello.ui.history;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.content.Units;
import dev.sello.store.history.Entry;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One request's responses in the history, offered beside its current one. */
public final class EarlierResponses {
    private static final int MOST_LISTED = 20;
    private static final int SETTLING_MILLIS = 300;

    private final Supplier<Optional<Path>> file;
    private final Services services;
    private final EntrySheets sheets;

    public EarlierResponses(Supplier<Optional<Path>> file, Services services) {
        this.file = file;
        this.services = services;
        sheets = new EntrySheets(services, null);
    }

    /** The history knows a request by its file. */
    public boolean areKept() {
        return file.get().isPresent();
    }

    public void list() {
        load(entries -> {
            if (entries.isEmpty()) {
                services.toasts()
                        .refuse(
                                services.preferences().get(Setting.HISTORY)
                                        ? "The history has no response to this request"
                                        : "The history is off");
                return;
            }
            VBox rows = column("earlier");
            entries.forEach(entry -> rows.getChildren().add(line(entry, entries.get(0))));
            services.sheets()
                    .show(new Sheet("Responses of " + entries.get(0).name(), scrolling(rows))
                            .sized(560, Region.USE_COMPUTED_SIZE));
        });
    }

    private Node line(Entry entry, Entry latest) {
        String when = HistoryPane.when(entry.time());
        Button compare =
                tip(button("Compare", () -> sheets.compare(entry, latest), "flat", "small"), "Compare with the latest");
        compare.setVisible(!entry.equals(latest));
        return row(
                "earlier-line",
                styled(Notices.status(entry.status(), Integer.toString(entry.status())), "tiny"),
                fixed(label(when)),
                label(
                        Units.time(entry.duration()) + " · " + Units.size(entry.size())
                                + (entry.equals(latest) ? " · latest" : ""),
                        "muted"),
                spacer(),
                compare,
                button("View", () -> sheets.open(entry), "flat", "small"));
    }

    /** A button that appears if there is a last response. It asks only once it has been on screen, to keep out of start-up. */
    public Node offerOfLast() {
        StackPane offer = new StackPane();
        show(offer, false);
        offer.sceneProperty().subscribe((before, scene) -> {
            if (scene != null) {
                Ticker.after(1, () -> Ticker.after(SETTLING_MILLIS, () -> fill(offer)));
            }
        });
        return offer;
    }

    private void fill(StackPane offer) {
        Scene scene = offer.getScene();
        if (scene != null && scene.getWindow() != null && scene.getWindow().isShowing()) {
            load(entries -> {
                show(offer, !entries.isEmpty());
                entries.stream()
                        .findFirst()
                        .ifPresent(last -> only(
                                offer,
                                named(
                                        button(
                                                Feather.CLOCK,
                                                "Last response, " + HistoryPane.when(last.time()),
                                                () -> sheets.open(last),
                                                "flat"),
                                        "Show the last response")));
            });
        }
    }

    private void load(Consumer<List<Entry>> loaded) {
        file.get()
                .ifPresent(path -> services.background()
                        .run(
                                () -> services.history().store().search("", path.toString()).stream()
                                        .filter(entry -> entry.status() != 0)
                                        .limit(MOST_LISTED)
                                        .toList(),
                                loaded));
    }
}
