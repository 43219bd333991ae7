package dev.sello.ui.collection;

import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.collection.FolderIndex;
import dev.sello.problem.Problem;
import dev.sello.ui.kit.Notices;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One row of the tree. It is made of few nodes and reuses them, since scrolling changes every row at once. */
final class FileLine extends ListCell<FolderIndex.Item> {
    private static final double INDENT = 14;

    private final Function<FolderIndex.Item, Look> lookOf;
    private final StackPane badge = styled(new StackPane(), "badge");
    private final StackPane indent = new StackPane(badge);
    private @Nullable Look shown;
    private @Nullable Node settingsMark;

    /** What is known about a row's file or folder so far. */
    record Look(boolean folder, boolean collapsed, boolean hasSettings, String method, Optional<Problem> problem) {}

    FileLine(Function<FolderIndex.Item, Look> lookOf) {
        this.lookOf = lookOf;
        getStyleClass().add("tree-line");
        setMnemonicParsing(false);
        setPrefWidth(0);
        indent.setMouseTransparent(true);
    }

    @Override
    protected void updateItem(FolderIndex.@Nullable Item item, boolean empty) {
        super.updateItem(item, empty);
        setText(item == null ? null : item.name());
        setGraphic(item == null ? null : indent);
        indent.setPadding(new Insets(0, 0, 0, item == null ? 0 : item.depth() * INDENT));
        refresh();
    }

    void refresh() {
        FolderIndex.Item item = getItem();
        if (item == null) {
            setAccessibleText(null);
            shown = null;
            showMark(null);
            return;
        }
        Look look = lookOf.apply(item);
        setAccessibleText((item.folder() ? "Folder " : look.problem().isPresent() ? "Broken request " : "Request ")
                + item.name());
        if (!look.equals(shown)) {
            shown = look;
            showMark(
                    !look.hasSettings()
                            ? null
                            : look.problem().isPresent()
                                    ? named(
                                            icon(Feather.ALERT_TRIANGLE, "fault-icon", "inline-icon"),
                                            "Broken folder settings")
                                    : named(icon(Feather.SLIDERS, "inline-icon"), "Has folder settings"));
            mark(badge, "folder", look.folder());
            badge.getChildren().setAll(symbol(look));
            setTooltip(look.problem()
                    .map(found -> new Tooltip(Notices.brief(found)))
                    .orElse(null));
        }
    }

    private static Node symbol(Look look) {
        if (look.folder()) {
            return icon(look.collapsed() ? Feather.CHEVRON_RIGHT : Feather.CHEVRON_DOWN);
        }
        return look.problem().isPresent() ? icon(Feather.ALERT_TRIANGLE, "fault-icon") : Notices.method(look.method());
    }

    private void showMark(@Nullable Node mark) {
        getChildren().remove(settingsMark);
        settingsMark = mark;
        requestLayout();
    }

    /** The skin replaces the children whenever the graphic changes, so the mark is put back here. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        Node mark = settingsMark;
        if (mark != null) {
            if (!getChildren().contains(mark)) {
                mark.setManaged(false);
                getChildren().add(mark);
                mark.applyCss();
            }
            Bounds size = mark.getLayoutBounds();
            mark.relocate(getWidth() - size.getWidth() - INDENT / 2, (getHeight() - size.getHeight()) / 2);
        }
    }
}
