package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.styled;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A read-only table of names and values, each of which can be copied from its context menu. */
public final class Pairs extends VBox {
    private static final int MOST_ROWS = 300;
    private static final int LONGEST_VALUE = 2000;

    private int count;

    public Pairs() {
        getStyleClass().add("pairs");
    }

    public void clear() {
        getChildren().clear();
        count = 0;
    }

    public Pairs heading(String text) {
        getChildren().add(label(text, "caption"));
        return this;
    }

    public Pairs add(String name, String value) {
        return add(name, value, List::of);
    }

    /** The supplier adds to the row's context menu. */
    public Pairs add(String name, String value, Supplier<List<MenuItem>> more) {
        count++;
        if (count > MOST_ROWS) {
            getChildren().set(getChildren().size() - 1, label("and " + (count - MOST_ROWS + 1) + " more", "muted"));
            return this;
        }
        Label key = paragraph(name, "code", "name");
        key.prefWidthProperty().bind(widthProperty().multiply(0.36));
        Label text = grow(
                paragraph(value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value, "code"));
        text.prefWidthProperty().bind(widthProperty().multiply(0.64));
        HBox pair = styled(new HBox(key, text), "pair");
        contextMenu(
                pair,
                event -> Stream.concat(
                                Stream.of(
                                        item("Copy value", () -> copy(value)),
                                        item("Copy name and value", () -> copy(name + ": " + value))),
                                more.get().stream())
                        .toList());
        getChildren().add(pair);
        return this;
    }
}
