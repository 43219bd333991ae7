package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.ui.async.Lazy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A row of tabs with counts, over content that is built when first shown. */
public final class Sections extends VBox {
    private final SectionBar bar = new SectionBar();
    private final StackPane content = grow(new StackPane());
    private final ToggleGroup group = new ArrowGroup();
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final ReadOnlyStringWrapper selected = new ReadOnlyStringWrapper("");

    private record Section(ToggleButton tab, Label badge, Lazy<Node> node) {}

    public Sections() {
        getStyleClass().add("sections");
        content.setMinSize(0, 0);
        setMinSize(0, 0);
        getChildren().addAll(bar, content);
    }

    public void add(String title, Supplier<Node> build) {
        Label badge = label("", "count");
        ToggleButton tab = styled(new ToggleButton(title), "section-tab");
        tab.setContentDisplay(ContentDisplay.RIGHT);
        tab.setAccessibleRole(AccessibleRole.TAB_ITEM);
        tab.setToggleGroup(group);
        tab.setOnAction(event -> select(title));
        tab.selectedProperty().subscribe((was, now) -> {
            if (now) {
                select(title);
            }
        });
        sections.put(title, new Section(tab, badge, new Lazy<>(build)));
        bar.add(tab);
    }

    public void select(String title) {
        Section section = requireNonNull(sections.get(title));
        section.tab().setSelected(true);
        only(content, section.node().get());
        selected.set(title);
        bar.requestLayout();
    }

    public ReadOnlyStringProperty selected() {
        return selected.getReadOnlyProperty();
    }

    public void count(String title, long count) {
        badge(title, count == 0 ? "" : Long.toString(count), false);
    }

    public void badge(String title, String text, boolean alarming) {
        Section section = sections.get(title);
        if (section == null) {
            return;
        }
        section.badge().setText(text);
        mark(section.badge(), "alarming", alarming);
        section.tab().setGraphic(text.isEmpty() ? null : section.badge());
    }

    /** Hides a tab that has nothing to say. */
    public void offer(String title, boolean offered) {
        show(requireNonNull(sections.get(title)).tab(), offered);
        if (!offered && selected.get().equals(title)) {
            select(sections.keySet().iterator().next());
        }
    }
}
