package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.Objects.requireNonNull;

import dev.sello.auth.NoAuth;
import dev.sello.collection.Inheritance;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.ui.fields.SingleLine;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** What the request in a form takes from its folders. A folder's own settings take only from the folders outside. */
public final class Inherited {
    private Inherited() {}

    static Inheritance of(RequestForm form) {
        Inheritance all = form.context().get().inheritance();
        return new Inheritance(
                all.folder(),
                all.layers().stream()
                        .filter(layer -> !form.file().equals(Optional.of(layer.file())))
                        .toList(),
                List.of(),
                List.of());
    }

    /** The request as it is sent. */
    public static Request applied(RequestForm form) {
        return of(form).apply(form.get(), form.file().orElse(null));
    }

    /** Empty also where the nearest folder switches auth off. */
    static Optional<Inheritance.From<Auth>> auth(RequestForm form) {
        return of(form).auth().filter(from -> sendsCredentials(from.value()));
    }

    static boolean sendsCredentials(Auth auth) {
        return !auth.isNone() && !(auth.kind() instanceof NoAuth);
    }

    /** Calls the listener now, and whenever the request or its surroundings change. */
    static void watch(RequestForm form, Runnable listener) {
        form.request().subscribe((before, now) -> listener.run());
        form.context().subscribe(now -> listener.run());
    }

    /** Whether the row holds a secret itself, rather than the name of a variable. */
    static boolean holdsSecret(Field row) {
        return SecretNames.isSecret(row) && SecretNames.isTyped(row.value());
    }

    /** The row to start an override from. A secret is not copied into a second file. */
    static Field copyOf(Field row) {
        return holdsSecret(row) ? row.withValue("").withSecret(true) : row;
    }

    static <T> List<T> append(List<T> rows, List<T> more) {
        return Stream.concat(rows.stream(), more.stream()).toList();
    }

    /** A group's title, with the way to its file. */
    static HBox heading(String title, Path file, RequestActions actions) {
        Label caption = label(title, "caption");
        caption.setMinWidth(0);
        String name = String.valueOf(file.getFileName());
        return row(
                "caption-row",
                caption,
                spacer(),
                tip(
                        button(Feather.FILE_TEXT, name, () -> actions.open(file), "tool", "small-text"),
                        "Open " + requireNonNull(file.getParent()).getFileName() + "/" + name));
    }

    /** A narrow pane cuts a value short, so its tooltip has the whole. */
    static Label value(String text) {
        Label label = label(SingleLine.display(text), "code", "muted");
        return tip(label, label.getText());
    }

    static Button overrideButton(String name, Runnable action) {
        return named(button("Override", action, "tool", "small-text", "link"), "Override " + name);
    }
}
