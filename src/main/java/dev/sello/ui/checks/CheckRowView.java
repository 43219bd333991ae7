package dev.sello.ui.checks;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.checks.Takes;
import dev.sello.ui.dialogs.Toasts;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.rows.EditedRows;
import dev.sello.variables.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The controls of one check. In a narrow pane the test and its value go on a second line. */
final class CheckRowView extends VBox {
    private static final double NARROWEST_LINE = 500;
    private final Picker<String> subject;
    private final ValueField expression;
    private final Picker<String> test;
    private final ValueField value;
    private final Picker<String> choice;
    private final Button delete;
    private final Label complaint = paragraph("", "complaint");
    private final HBox first = row("field-row");
    private final HBox second = styled(row("field-row"), "second");
    private CheckRow shown = CheckRow.BLANK;
    private boolean blank;
    private boolean drawn;
    private boolean narrow;

    CheckRowView(int index, EditedRows<CheckRow> model, Supplier<Scope> scope, Toasts toasts) {
        String title = "check " + (index + 1);
        subject = picker(
                "Kind of " + title,
                List.of(CheckSubject.values()),
                CheckSubject::label,
                chosen -> model.change(index, "", row -> row.withSubject(chosen)));
        test = picker(
                "Test of " + title,
                List.of(CheckTest.values()),
                CheckTest::label,
                chosen -> model.change(index, "", row -> row.withTest(chosen)));
        expression = grow(styled(new ValueField("Subject of " + title, ""), "name"));
        value = grow(new ValueField("Value of " + title, ""));
        choice = grow(styled(new Picker<>("Value of " + title, List.of("")), "choice", "code"));
        choice.setMaxWidth(Double.MAX_VALUE);
        delete = styled(
                iconButton(
                        Feather.TRASH_2,
                        "Delete " + title,
                        () -> toasts.offer("Row deleted", "Undo", model.delete(index))),
                "quiet");
        expression.onEdit(text -> model.change(index, "subject", row -> row.withExpression(text)));
        value.onEdit(text -> model.change(index, "value", row -> row.withTyped(text)));
        choice.onPick(() -> model.change(index, "", row -> row.withTyped(choice.getValue())));
        expression.setOnAction(event -> test.requestFocus());
        List.of(expression, value).forEach(field -> field.suggestVariables(scope));
        value.focusedProperty().subscribe(focused -> value.conceal(shown.entry().secret() && !focused));
        subject.getStyleClass().add("subject");
        test.getStyleClass().add("test");
        getStyleClass().add("check-row");
        first.getChildren().addAll(subject, expression, test, value, choice, delete);
        getChildren().addAll(first, second, named(complaint, "Fault in " + title));
        widthProperty().subscribe((before, now) -> arrange(now.doubleValue() < NARROWEST_LINE));
    }

    private static <T> Picker<String> picker(
            String name, List<T> choices, Function<T, String> label, Consumer<T> onPick) {
        List<String> labels = choices.stream().map(label).toList();
        Picker<String> picker = new Picker<>(name, labels);
        picker.onPick(() -> onPick.accept(choices.get(labels.indexOf(picker.getValue()))));
        return picker;
    }

    private void arrange(boolean isNarrow) {
        if (narrow != isNarrow) {
            narrow = isNarrow;
            if (narrow) {
                second.getChildren().addAll(test, value, choice);
            } else {
                first.getChildren().addAll(2, List.of(test, value, choice));
            }
            mark(this, "narrow", narrow);
        }
        show(second, narrow && !blank);
    }

    void display(CheckRow row, boolean isBlank) {
        if (drawn && row.equals(shown) && isBlank == blank) {
            return;
        }
        drawn = true;
        shown = row;
        blank = isBlank;
        Takes takes = row.test().takes();
        boolean picked = takes.choices().contains(row.typed());
        subject.setValue(row.subject().label());
        test.setValue(row.test().label());
        expression.show(row.expression());
        expression.setPromptText(blank ? "Add check" : row.subject().example());
        value.show(row.typed());
        value.conceal(row.entry().secret() && !value.isFocused());
        value.setPromptText(takes == Takes.VALUE ? "Value" : takes.example());
        choice.offer(takes.choices());
        choice.setValue(picked ? row.typed() : "");
        show(choice, picked && !value.isFocused());
        show(value, !choice.isVisible());
        delete.setVisible(!blank);
        arrange(narrow);
        Optional<String> inSubject = row.holdsSomething() ? CheckFaults.inSubject(row) : Optional.empty();
        Optional<String> inValue =
                row.holdsSomething() && inSubject.isEmpty() ? CheckFaults.inValue(row) : Optional.empty();
        mark(expression, "wrong", inSubject.isPresent());
        mark(value, "wrong", inValue.isPresent());
        complaint.setText(inSubject.or(() -> inValue).orElse(""));
        show(complaint, !complaint.getText().isEmpty());
    }
}
