package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.send.context.RequestContext;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.KeyedChildren;
import dev.sello.ui.services.Services;
import dev.sello.variables.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A row for each variable in the URL's path. What is typed is stored as the request's variable. */
final class PathRows extends VBox {
    private static final Pattern PATH = Pattern.compile("(?:[^/?#]*//)?+[^/?#]*+([^?#]*+)");

    private final RequestForm form;
    private final Map<String, PathRow> rows = new HashMap<>();

    PathRows(RequestForm form, Services services, Lifetime lifetime) {
        this.form = form;
        KeyedChildren<String> children = new KeyedChildren<>(this);
        Runnable update = () -> {
            List<String> names = names(form.get().url());
            rows.keySet().retainAll(names);
            children.show(names, name -> rows.computeIfAbsent(name, PathRow::new));
            rows.values().forEach(row -> row.display(services.preferences().get(Setting.CONCEAL)));
        };
        Inherited.watch(form, update);
        lifetime.watch(services.preferences().of(Setting.CONCEAL), on -> update.run());
    }

    /** Those before the first slash belong to the origin, and Sello's own need no value. */
    static List<String> names(String url) {
        Matcher path = PATH.matcher(url);
        return Placeholder.in(path.lookingAt() ? path.group(1) : "").stream()
                .filter(found -> !found.escaped())
                .map(Placeholder::name)
                .filter(Placeholder::isName)
                .distinct()
                .toList();
    }

    private final class PathRow extends HBox {
        private final String name;
        private final ValueField value;
        private final Label overridden = fixed(tip(label("overridden", "chip"), ""));
        /** Outlasts the row in the file, which goes while the field is empty. */
        private boolean secret;

        PathRow(String name) {
            this.name = name;
            value = new ValueField("Path variable " + name, "");
            value.onEdit(text -> form.edit(request -> request.withVariables(store(request.variables(), text))));
            value.suggestVariables(form.scope()::getValue);
            Label key = fixed(label(name, "code", "name"));
            key.prefWidthProperty()
                    .bind(PathRows.this.widthProperty().multiply(0.36).add(4));
            getStyleClass().addAll("line", "field-row", "path-row");
            setAlignment(Pos.CENTER_LEFT);
            getChildren().addAll(key, grow(value), overridden);
        }

        private boolean defines(Field row) {
            return row.active() && row.name().strip().equals(name);
        }

        /** An empty field leaves no row, so that an outer value applies again. */
        private List<Field> store(List<Field> variables, String text) {
            List<Field> edited = new ArrayList<>(variables);
            if (text.isEmpty()) {
                edited.removeIf(this::defines);
                return edited;
            }
            for (int i = edited.size() - 1; i >= 0; i--) {
                if (defines(edited.get(i))) {
                    edited.set(i, edited.get(i).withValue(text));
                    return edited;
                }
            }
            edited.add(new Field(name, text, true, secret));
            return edited;
        }

        void display(boolean concealSecrets) {
            Optional<Field> own =
                    form.get().variables().stream().filter(this::defines).reduce((first, last) -> last);
            secret = own.map(Field::secret).orElse(secret);
            value.show(own.map(Field::value).orElse(""));
            value.conceal(secret && concealSecrets);
            RequestContext context = form.context().get();
            Optional<Variable> winner = context.above().find(name);
            value.setPromptText(winner.or(() -> context.below().find(name))
                    .map(outer -> "From " + outer.source())
                    .orElse("Value"));
            winner.ifPresent(outer -> overridden.setAccessibleText("The value comes from " + outer.source()));
            show(overridden, own.isPresent() && winner.isPresent());
        }
    }
}
