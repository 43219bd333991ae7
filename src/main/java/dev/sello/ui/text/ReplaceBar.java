package dev.sello.ui.text;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.grow;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.ui.services.Services;
import java.util.Locale;
import java.util.regex.Matcher;
import javafx.geometry.Pos;
import javafx.scene.control.IndexRange;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** The line under an editor's find bar that replaces what it finds. */
final class ReplaceBar extends HBox {
    private final TextField field = field("Replace with", "Replace with");
    private final FindBar find;
    private final BodyEditor editor;
    private final Services services;

    ReplaceBar(FindBar find, BodyEditor editor, Services services) {
        this.find = find;
        this.editor = editor;
        this.services = services;
        getStyleClass().addAll("line", "strip", "find-bar");
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        grow(field),
                        button("Replace", this::replaceOne, "tool"),
                        button("Replace all", this::replaceAll, "tool"));
        visibleProperty().bind(find.visibleProperty());
        managedProperty().bind(find.visibleProperty());
        field.setOnAction(event -> replaceOne());
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                find.close();
                key.consume();
            }
        });
    }

    private record Replaced(String text, long count) {}

    /** Replaces the selected match and goes to the next. With none selected, it only goes there. */
    private void replaceOne() {
        find.pattern().ifPresent(pattern -> {
            IndexRange selected = editor.selection();
            if (pattern.matcher(editor.text())
                    .region(selected.getStart(), selected.getEnd())
                    .matches()) {
                editor.replace(selected.getStart(), selected.getEnd(), field.getText());
            }
            String passed = editor.text().substring(0, editor.selection().getStart());
            find.restartAt(
                    passed.getBytes(UTF_8).length,
                    pattern.matcher(passed).results().count());
        });
    }

    private void replaceAll() {
        String text = editor.text();
        String replacement = Matcher.quoteReplacement(field.getText());
        find.pattern()
                .ifPresent(pattern -> services.background()
                        .run(
                                () -> new Replaced(
                                        pattern.matcher(text).replaceAll(replacement),
                                        pattern.matcher(text).results().count()),
                                replaced -> {
                                    if (replaced.count() > 0 && text.equals(editor.text())) {
                                        editor.replaceAll(
                                                replaced.text(),
                                                Math.min(
                                                        editor.caret(),
                                                        replaced.text().length()));
                                        find.restart();
                                        editor.focus();
                                        services.toasts()
                                                .show(String.format(Locale.ROOT, "%,d replaced", replaced.count()));
                                    }
                                }));
    }
}
