package dev.sello.ui.stream;

import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconToggle;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.list;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.http.stream.MessageLog;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spools;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.kit.Rehearsal;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The messages of a connection as they come, with the selected one in a viewer. */
public final class Timeline extends VBox {
    private static final double ROW_EMS = 2.1;
    private static final int REHEARSED_ROWS = 4;
    /** From this ratio of width to height, the selected message goes beside the list instead of below it. */
    private static final double WIDE = 1.8;

    private final Background background;
    private final Function<Bytes, Node> viewer;
    private final ListView<Integer> list = list("Timeline", "timeline");
    private final List<MessageCell> cells = new ArrayList<>();
    private final TextField filter = field("Filter the messages", "Filter");
    private final Label state = fixed(label("", "connection", "small-text"));
    private final Label matches = fixed(label("", "muted", "small-text"));
    private final Label nothing = label("", "muted");
    private final ToggleButton follow = iconToggle(Feather.CHEVRONS_DOWN, "Follow the latest message");
    private final StackPane detail = new StackPane();
    private final SplitPane split = grow(new SplitPane(list));
    private @Nullable LogRows rows;
    private boolean live;
    private boolean rowsAreStale;

    /** The function shows a message's body, and returns the node that it is in. */
    public Timeline(Function<Bytes, Node> viewer, Services services, Lifetime lifetime) {
        this.viewer = viewer;
        background = services.background();
        lifetime.watch(
                services.preferences().of(Setting.FONT_SIZE), size -> list.setFixedCellSize(Math.rint(size * ROW_EMS)));
        lifetime.onEnd(this::stop);
        list.setPlaceholder(nothing);
        EscapeKey.passOn(list, this);
        list.setCellFactory(view -> {
            MessageCell cell = new MessageCell();
            cells.add(cell);
            return cell;
        });
        list.getSelectionModel().selectedItemProperty().subscribe((before, index) -> select(index));
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> follow.setSelected(false));
        list.addEventFilter(
                ScrollEvent.SCROLL, event -> follow.setSelected(follow.isSelected() && event.getDeltaY() <= 0));
        follow.setOnAction(event -> {
            if (follow.isSelected()) {
                list.getSelectionModel().clearSelection();
                changed();
            }
        });
        filter.textProperty().subscribe((before, now) -> {
            if (rows != null) {
                start(rows.log());
            }
        });
        split.layoutBoundsProperty()
                .subscribe(bounds -> split.setOrientation(
                        bounds.getWidth() > WIDE * bounds.getHeight() ? Orientation.HORIZONTAL : Orientation.VERTICAL));
        Stream.of(list, detail, split).forEach(region -> region.setMinSize(0, 0));
        getChildren().addAll(styled(row("strip", state, grow(filter), matches, follow), "timeline-strip"), split);
    }

    /** For the same log, the filter and the selection stay. */
    public void display(MessageLog log, boolean isLive) {
        live = isLive;
        state.setText(live ? "Connected" : "Closed");
        mark(state, "live", live);
        if (rows == null || !rows.log().equals(log)) {
            start(log);
        } else {
            refresh();
            changed();
        }
    }

    public void refresh() {
        if (rows != null) {
            rows.catchUp();
        }
    }

    public long receivedBytes() {
        return rows == null ? 0 : rows.receivedBytes();
    }

    /** Returns false, and leaves it to the viewer, if the keyboard is in the selected message. */
    public boolean focusFilter() {
        if (Focus.isIn(detail)) {
            return false;
        }
        filter.requestFocus();
        return true;
    }

    /** The first timeline of a process would otherwise load its code in the midst of a flood. */
    public static void rehearse(Rehearsal rehearsal, Services services) {
        MessageLog log = new MessageLog(new Spools(services.folders().cache()));
        IntStream.range(0, REHEARSED_ROWS).forEach(row -> log.addSent("{}", "name"));
        Consumer<Timeline> frame = timeline -> {
            timeline.applyCss();
            timeline.changed();
            timeline.layout();
        };
        rehearsal.add(
                lifetime -> {
                    lifetime.onEnd(log::close);
                    return new Timeline(bytes -> new Region(), services, lifetime);
                },
                timeline -> timeline.display(log, true),
                frame,
                frame);
    }

    private void start(MessageLog log) {
        stop();
        list.getSelectionModel().clearSelection();
        rows = new LogRows(log, filter.getText(), background, this::changed);
        list.setItems(rows);
        follow.setSelected(true);
        refresh();
        changed();
    }

    private void stop() {
        if (rows != null) {
            rows.stop();
        }
    }

    private void changed() {
        LogRows shown = requireNonNull(rows);
        boolean filtered = !filter.getText().isEmpty();
        if (filtered) {
            matches.setText(String.format(
                    Locale.ROOT, "%,d of %,d", shown.size(), shown.log().size()));
        }
        show(matches, filtered);
        nothing.setText(
                shown.isScanning()
                        ? ""
                        : filtered
                                ? "No message has that text."
                                : live ? "No messages yet." : "There were no messages.");
        rowsAreStale = true;
        requestLayout();
    }

    /** However many changes a flood brings between two frames, the rows are drawn once. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (rowsAreStale) {
            rowsAreStale = false;
            if (follow.isSelected() && !list.getItems().isEmpty()) {
                scrollToEnd();
            }
            cells.forEach(MessageCell::draw);
        }
    }

    /** The list's own scrollTo stops one short when just one row is new. */
    private void scrollToEnd() {
        list.layout();
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.setPosition(1);
        } else {
            list.scrollTo(list.getItems().size() - 1);
        }
    }

    private void select(@Nullable Integer index) {
        if (index == null || rows == null) {
            split.getItems().remove(detail);
            return;
        }
        follow.setSelected(false);
        only(detail, viewer.apply(rows.log().body(index)));
        if (!split.getItems().contains(detail)) {
            split.getItems().add(detail);
            split.setDividerPositions(0.5);
            if (split.getOrientation() == Orientation.VERTICAL) {
                // The list has just lost half its room, perhaps the half with this row.
                split.applyCss();
                split.layout();
                list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 2));
            }
        }
    }
}
