package dev.sello.ui.kit;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.stream.Collectors.joining;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.File;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;

/** Banners, empty states, problem pages and badges. */
public final class Notices {
    private static final double ROOM_FOR_EMBLEM = 130;

    private Notices() {}

    public static HBox info(String text, Node... actions) {
        return banner("info", Feather.INFO, text, actions);
    }

    public static HBox warning(String text, Node... actions) {
        return banner("caution", Feather.ALERT_TRIANGLE, text, actions);
    }

    public static HBox error(String text, Node... actions) {
        return banner("fault", Feather.ALERT_CIRCLE, text, actions);
    }

    private static HBox banner(String tone, Feather icon, String text, Node... actions) {
        Label message = grow(paragraph(text));
        message.setMaxWidth(Double.MAX_VALUE);
        HBox banner = styled(row("banner", icon(icon), message), tone);
        banner.getChildren().addAll(actions);
        banner.setMinHeight(Region.USE_PREF_SIZE);
        return banner;
    }

    /** What fills a pane that has nothing to show yet. */
    public static VBox empty(Feather icon, String title, String text, Node... actions) {
        Node emblem = styled(new StackPane(icon(icon)), "emblem");
        VBox page = column("empty", emblem, paragraph(title, "headline"), paragraph(text, "muted"));
        page.getChildren().addAll(actions);
        page.setMinHeight(0);
        page.heightProperty()
                .subscribe((before, height) -> Controls.show(emblem, height.doubleValue() >= ROOM_FOR_EMBLEM));
        return grow(page);
    }

    /** A failure with its cause, place and next step. */
    public static Node problems(List<Problem> problems, Node... actions) {
        Kind kind = problems.get(0).kind();
        Feather icon =
                switch (kind) {
                    case CERTIFICATE, TLS, PASSWORD -> Feather.LOCK;
                    case UNKNOWN_HOST, REFUSED, CONNECTION, PROXY -> Feather.CLOUD_OFF;
                    case TIMEOUT -> Feather.CLOCK;
                    case CANCELLED -> Feather.SLASH;
                    default -> Feather.ALERT_TRIANGLE;
                };
        VBox page = column("problem", styled(new StackPane(icon(icon)), "emblem"), paragraph(kind.title(), "headline"));
        mark(page, "calm", kind == Kind.CANCELLED);
        for (Problem problem : problems.subList(0, Math.min(problems.size(), 10))) {
            page.getChildren().add(paragraph(problem.message(), "cause"));
            if (!problem.windowHint().isEmpty()) {
                page.getChildren().add(paragraph(problem.windowHint(), "muted"));
            }
            if (problem.place() != null && kind != Kind.CANCELLED) {
                page.getChildren()
                        .add(tip(
                                label(shortPlace(problem.place()), "place", "code"),
                                problem.place().toString()));
            }
        }
        page.getChildren().add(styled(new FlowPane(8, 8, actions), "actions"));
        contextMenu(
                page,
                event -> List.of(item(
                        "Copy the message",
                        () -> copy(
                                problems.stream().map(Problem::describeInWindow).collect(joining("\n"))))));
        StackPane centred = new StackPane(page);
        ScrollPane scroll = scrolling(centred);
        scroll.setFitToHeight(true);
        return scroll;
    }

    /** A problem on one line, with its file's name instead of the whole path. */
    public static String brief(Problem problem) {
        return (problem.place() == null ? "" : shortPlace(problem.place()) + ": ")
                + (problem.message() + " " + problem.windowHint()).strip();
    }

    private static String shortPlace(Place place) {
        return new File(place.file()).getName() + (place.line() > 0 ? ", line " + place.line() : "");
    }

    /** A method's name in its colour, short enough for a list. */
    public static Text method(String method) {
        String text =
                switch (method) {
                    case "DELETE" -> "DEL";
                    case "OPTIONS" -> "OPT";
                    default -> method.substring(0, Math.min(5, method.length()));
                };
        return styled(new Text(text), "method", methodClass(method));
    }

    public static String methodClass(String method) {
        return "method-" + method.toLowerCase(Locale.ROOT);
    }

    public static Label status(int status, String text) {
        return fixed(label(text, "status", "status-" + status / 100));
    }
}
