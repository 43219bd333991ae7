package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.tip;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** Figures that wrap when the pane is narrow, and the address, or only its path, in what is left of the line. */
final class SummaryLine extends Pane {
    private static final double GAP = 14;
    private static final double PADDING = 5;
    /** Less than this shows nothing that a person could read. */
    private static final double LEAST_FOR_PATH = 80;

    private final List<Node> figures;
    private final Label address = label("", "muted", "small-text");
    private final Label path = label("", "muted", "small-text");

    SummaryLine(List<Node> figures) {
        this.figures = figures;
        getStyleClass().add("summary");
        getChildren().addAll(figures);
        getChildren().addAll(address, path);
    }

    void showAddress(String url) {
        address.setText(url);
        tip(path, url).setText(url.replaceFirst("^\\w+://[^/]*(?=/)", "…"));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return lines(width < 0 ? getWidth() : width).size() * lineHeight() + 2 * PADDING;
    }

    @Override
    protected void layoutChildren() {
        List<List<Node>> lines = lines(getWidth());
        double height = lineHeight();
        double y = (getHeight() - snappedBottomInset() - lines.size() * height) / 2 - height;
        double x = 0;
        for (List<Node> line : lines) {
            x = snappedLeftInset();
            y += height;
            for (Node figure : line) {
                layoutInArea(figure, x, y, widthOf(figure), height, 0, null, true, false, HPos.LEFT, VPos.CENTER);
                x += widthOf(figure) + GAP;
            }
        }
        double room = getWidth() - snappedRightInset() - x;
        address.setVisible(room >= widthOf(address));
        path.setVisible(!address.isVisible() && room >= Math.min(widthOf(path), LEAST_FOR_PATH));
        for (Node shown : List.of(address, path)) {
            layoutInArea(shown, x, y, Math.max(0, room), height, 0, null, true, false, HPos.RIGHT, VPos.CENTER);
        }
    }

    private List<List<Node>> lines(double width) {
        List<List<Node>> lines = new ArrayList<>();
        double room = -1;
        for (Node figure : figures.stream().filter(Node::isManaged).toList()) {
            if (widthOf(figure) > room) {
                lines.add(new ArrayList<>());
                room = width - snappedLeftInset() - snappedRightInset();
            }
            lines.get(lines.size() - 1).add(figure);
            room -= widthOf(figure) + GAP;
        }
        return lines;
    }

    private double widthOf(Node figure) {
        return snapSizeX(figure.prefWidth(-1));
    }

    private double lineHeight() {
        return figures.stream()
                .mapToDouble(figure -> snapSizeY(figure.prefHeight(-1)))
                .max()
                .orElse(0);
    }
}
