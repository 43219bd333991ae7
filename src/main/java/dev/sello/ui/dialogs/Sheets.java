package dev.sello.ui.dialogs;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.problem.Problem;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.PagedRows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;

/** Shows sheets over the window's content. */
public final class Sheets {
    private final StackPane root;
    private final Deque<Sheet> open = new ArrayDeque<>();

    public Sheets(StackPane root) {
        this.root = root;
    }

    public boolean anyOpen() {
        return !open.isEmpty();
    }

    /** Ends what they were doing, such as a run or a wait for a password. */
    public void closeAll() {
        List.copyOf(open).forEach(Sheet::close);
    }

    public Sheet show(Sheet sheet) {
        Node focused = root.getScene().getFocusOwner();
        Node covered = open.isEmpty() ? root.getChildren().get(0) : open.peek();
        // The last child is the layer of toasts, which stays on top.
        root.getChildren().add(root.getChildren().size() - 1, sheet);
        open.push(sheet);
        cover(covered, true);
        sheet.applyCss();
        sheet.takeFocus();
        sheet.lifetime().onEnd(() -> {
            open.remove(sheet);
            root.getChildren().remove(sheet);
            Node uncovered = open.isEmpty() ? root.getChildren().get(0) : open.peek();
            cover(uncovered, false);
            Focus.restore(focused, uncovered);
        });
        return sheet;
    }

    /** Disabling is what keeps Tab and screen readers out; the style sheet undoes its dimming. */
    private static void cover(Node node, boolean covered) {
        mark(node, "covered", covered);
        node.setDisable(covered);
    }

    /** A question; the caller adds the answers. */
    public static Sheet question(String title, String text) {
        return new Sheet(title, column("sheet-body", paragraph(text)));
    }

    public void confirm(String title, String text, String verb, Runnable action) {
        show(question(title, text).cancellable().choice(verb, action, "danger"));
    }

    public void problem(String title, Problem problem) {
        show(question(title, Notices.brief(problem)).choice("OK", () -> {}, "accent"));
    }

    /** Texts to read, however many. */
    public void list(String title, List<String> texts) {
        Sheet sheet = new Sheet(title, scrolling(PagedRows.paragraphs(texts))).sized(640, 360);
        show(sheet.focusing(sheet.action("Done", sheet::close, "accent")));
    }

    /** Asks for a line of text. The check returns what is wrong with it, if anything. */
    public void ask(
            String title,
            String verb,
            String initial,
            Function<String, Optional<String>> check,
            Consumer<String> answer) {
        TextField field = field(title, "");
        field.setText(initial);
        Label complaint = paragraph("", "complaint");
        Sheet sheet = new Sheet(title, column("sheet-body", field, complaint))
                .focusing(field)
                .cancellable();
        sheet.action(
                verb,
                () -> check.apply(field.getText().strip()).ifPresentOrElse(complaint::setText, () -> {
                    sheet.close();
                    answer.accept(field.getText().strip());
                }),
                "accent");
        show(sheet);
    }
}
