package dev.sello.ui.dialogs;

import static dev.sello.ui.kit.Controls.button;

import dev.sello.problem.Problem;
import dev.sello.ui.kit.Notices;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;

/** The way to the warnings that a pane has no room for. */
public final class MoreWarnings {
    private MoreWarnings() {}

    /** A button that lists them all in a sheet. There is none if all are shown. */
    public static Optional<Node> beyond(int shown, List<Problem> warnings, Sheets sheets) {
        return warnings.size() <= shown
                ? Optional.empty()
                : Optional.of(button(
                        "Show all " + warnings.size() + " warnings",
                        () -> sheets.list(
                                "Warnings",
                                warnings.stream().map(Notices::brief).toList()),
                        "flat",
                        "accent",
                        "small"));
    }
}
