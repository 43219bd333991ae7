package dev.sello.ui.dialogs;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.kit.Notices;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Short messages at the bottom of the window. Problems stay until dismissed. */
public final class Toasts extends VBox {
    private static final int MOST = 3;

    public Toasts() {
        getStyleClass().add("toasts");
        setPickOnBounds(false);
        setFillWidth(false);
    }

    public void show(String text) {
        expire(add(text, Feather.CHECK), 2500);
    }

    /** Says why something was not done. */
    public void refuse(String text) {
        expire(add(text, Feather.INFO), 4000);
    }

    public void offer(String text, String verb, Runnable action) {
        HBox toast = add(text, Feather.CHECK);
        toast.getChildren()
                .add(button(
                        verb,
                        () -> {
                            getChildren().remove(toast);
                            action.run();
                        },
                        "flat",
                        "small"));
        expire(toast, 7000);
    }

    /** Stays until the returned action is run. */
    public Runnable hold(String text, String verb, Runnable action) {
        HBox toast = add(text, Feather.CLOCK);
        toast.getChildren().add(fixed(button(verb, action, "flat", "small")));
        return () -> getChildren().remove(toast);
    }

    public void problem(Problem problem) {
        if (problem.kind() != Kind.CANCELLED) {
            HBox toast = styled(add(Notices.brief(problem), Feather.ALERT_CIRCLE), "fault");
            toast.getChildren()
                    .add(iconButton(Feather.X, "Dismiss", () -> getChildren().remove(toast)));
        }
    }

    private HBox add(String text, Feather icon) {
        getChildren().removeIf(shown -> text.equals(shown.getAccessibleText()));
        if (getChildren().size() == MOST) {
            getChildren().remove(0);
        }
        HBox toast = named(row("toast", icon(icon), paragraph(text)), text);
        getChildren().add(toast);
        return toast;
    }

    private void expire(Node toast, long millis) {
        Ticker.after(millis, () -> getChildren().remove(toast));
    }
}
