package dev.sello.ui.rows;

import dev.sello.request.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The rows of one table as the user sees them, emptied ones included, with undo. */
public final class RowsModel {
    private static final Field BLANK = Field.of("", "");
    private static final int MOST_UNDOS = 200;

    private final ObjectProperty<List<Field>> rows = new SimpleObjectProperty<>(List.of());
    private final Deque<List<Field>> undo = new ArrayDeque<>();
    private final Deque<List<Field>> redo = new ArrayDeque<>();
    private final Consumer<List<Field>> onEdit;
    private String lastEdit = "";

    /** The listener gets the rows that hold something, after each edit by the user. */
    public RowsModel(Consumer<List<Field>> onEdit) {
        this.onEdit = onEdit;
    }

    public ObservableValue<List<Field>> rows() {
        return rows;
    }

    /** One past the last row is the blank one to type into. */
    Field get(int index) {
        return index < rows.get().size() ? rows.get().get(index) : BLANK;
    }

    public List<Field> filled() {
        return rows.get().stream()
                .filter(row -> !row.name().isEmpty() || !row.value().isEmpty())
                .toList();
    }

    /** Follows a change made elsewhere. */
    public void show(List<Field> newRows) {
        if (!newRows.equals(filled())) {
            undo.clear();
            redo.clear();
            lastEdit = "";
            rows.set(newRows);
        }
    }

    /** Edits in a row with the same non-empty {@code cell} are undone together. */
    void change(int index, String cell, UnaryOperator<Field> change) {
        List<Field> edited = new ArrayList<>(rows.get());
        if (index >= edited.size()) {
            edited.add(change.apply(BLANK));
        } else {
            edited.set(index, change.apply(edited.get(index)));
        }
        commit(edited, cell.isEmpty() ? "" : index + cell);
    }

    /** Returns the action that puts the row back. */
    Runnable delete(int index) {
        List<Field> edited = new ArrayList<>(rows.get());
        Field removed = edited.remove(index);
        commit(edited, "");
        return () -> {
            List<Field> restored = new ArrayList<>(rows.get());
            restored.add(Math.min(index, restored.size()), removed);
            commit(restored, "");
        };
    }

    void undo() {
        travel(undo, redo);
    }

    void redo() {
        travel(redo, undo);
    }

    private void travel(Deque<List<Field>> from, Deque<List<Field>> to) {
        if (!from.isEmpty()) {
            to.push(rows.get());
            lastEdit = "";
            rows.set(from.pop());
            onEdit.accept(filled());
        }
    }

    private void commit(List<Field> edited, String edit) {
        if (edit.isEmpty() || !edit.equals(lastEdit)) {
            undo.push(rows.get());
            if (undo.size() > MOST_UNDOS) {
                undo.removeLast();
            }
        }
        redo.clear();
        lastEdit = edit;
        rows.set(List.copyOf(edited));
        onEdit.accept(filled());
    }
}
