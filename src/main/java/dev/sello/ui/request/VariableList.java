package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.request.SecretNames;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.kit.KeyedChildren;
import dev.sello.ui.services.Services;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The variables of one source. Each row is a handful of controls, so a long list unfolds in steps. */
final class VariableList extends VBox {
    private static final int STEP = 30;

    /**
     * How a definition fares among the others of its name.
     *
     * @param beatenBy the source that wins, or empty if this one does
     */
    record Standing(String beatenBy, List<String> overrides) {}

    /** What a source adds to one of its rows. */
    record Extras(String place, List<String> overriddenFiles, boolean encrypted, List<Node> actions) {
        static Extras of(Node... actions) {
            return new Extras("", List.of(), false, List.of(actions));
        }
    }

    /** While this stays the same the row does, and so does a value that was revealed. */
    private record Listed(String name, Standing standing) {}

    private final Scope scope;
    private final Services services;
    private final BiFunction<Variable, Standing, Extras> extras;
    private final VBox rows = new VBox();
    private final KeyedChildren<Listed> keyed = new KeyedChildren<>(rows);
    private final Button more = button("", () -> {}, "flat", "small");
    private int limit = STEP;

    VariableList(Node heading, Scope scope, BiFunction<Variable, Standing, Extras> extras, Services services) {
        this.scope = scope;
        this.extras = extras;
        this.services = services;
        getChildren().addAll(heading, rows, more);
    }

    Scope scope() {
        return scope;
    }

    /** Lists the names that contain the text. */
    void list(String text, Function<Variable, Standing> standing) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<String> names = scope.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        keyed.show(
                names.stream()
                        .limit(limit)
                        .map(name ->
                                new Listed(name, standing.apply(scope.find(name).orElseThrow())))
                        .toList(),
                this::line);
        more.setText("Show more (" + (names.size() - limit) + " hidden)");
        more.setOnAction(event -> {
            limit += STEP;
            list(text, standing);
        });
        show(more, names.size() > limit);
        show(this, wanted.isEmpty() || !names.isEmpty());
    }

    private Node line(Listed listed) {
        Variable variable = scope.find(listed.name()).orElseThrow();
        Standing standing = listed.standing();
        Extras extra = extras.apply(variable, standing);
        Label key = label(variable.name(), "code", "name");
        key.prefWidthProperty().bind(widthProperty().multiply(0.36).add(10));
        HBox line = row("variable-row", fixed(key));
        // Only a template is text that is at hand; any other secret may be slow, or ask for a password.
        if (variable.secret()
                && (!variable.template() || SecretNames.isTyped(variable.value().get()))) {
            MaskedValue value = new MaskedValue(variable.name(), variable.value()::get, services);
            value.text().setGraphic(extra.encrypted() ? icon(Feather.LOCK, "inline-icon") : null);
            line.getChildren().addAll(value.text(), spacer(), origin(standing, extra), value.toggle());
        } else {
            line.getChildren().addAll(Inherited.value(variable.value().get()), spacer(), origin(standing, extra));
        }
        line.getChildren().addAll(extra.actions());
        mark(line, "off", !standing.beatenBy().isEmpty());
        return line;
    }

    private static Node origin(Standing standing, Extras extra) {
        VBox origin = column("origin");
        if (!standing.beatenBy().isEmpty()) {
            origin.getChildren().add(tip(label("overridden", "chip"), "The value comes from " + standing.beatenBy()));
            return fixed(origin);
        }
        Stream.concat(
                        Stream.of(extra.place()).filter(place -> !place.isEmpty()),
                        Stream.concat(extra.overriddenFiles().stream(), standing.overrides().stream())
                                .map(source -> "overrides " + source))
                .forEach(note -> origin.getChildren().add(label(note, "muted", "small-text")));
        return origin;
    }
}
