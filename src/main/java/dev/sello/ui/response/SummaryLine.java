package dev.sello.ui.response;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Figures that wrap when the pane is narrow, and an address that gets what is left of their last line. */
final class SummaryLine extends Pane {
    private static final double GAP = 14;
    private static final double PADDING = 5;
    /** Less than this shows nothing that a person could read. */
    private static final double LEAST_FOR_ADDRESS = 80;

    private final List<Node> figures;
    private final Node address;

    SummaryLine(List<Node> figures, Node address) {
        this.figures = figures;
        this.address = address;
        getStyleClass().add("summary");
        getChildren().addAll(figures);
        getChildren().add(address);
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
        address.setVisible(room >= LEAST_FOR_ADDRESS);
        layoutInArea(address, x, y, Math.max(0, room), height, 0, null, true, false, HPos.RIGHT, VPos.CENTER);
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
