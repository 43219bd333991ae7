package dev.sello.ui.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The rows of one table as the user sees them, emptied ones included, with undo. */
public class EditedRows<T> {

    private static final int MOST_UNDOS = 200;

    private final ObjectProperty<List<T>> rows = new SimpleObjectProperty<>(List.of());
    private final Deque<List<T>> undo = new ArrayDeque<>();
    private final Deque<List<T>> redo = new ArrayDeque<>();
    private final Consumer<List<T>> onEdit;
    private final T blank;
    private final Predicate<T> holdsSomething;
    private String lastEdit = "";

    /** The listener gets the rows that hold something, after each edit by the user. */
    public EditedRows(T blank, Predicate<T> holdsSomething, Consumer<List<T>> onEdit) {
        this.blank = blank;
        this.holdsSomething = holdsSomething;
        this.onEdit = onEdit;
    }

    public ObservableValue<List<T>> rows() {
        return rows;
    }

    /** One past the last row is the blank one to type into. */
    public T get(int index) {
        return index < rows.get().size() ? rows.get().get(index) : blank;
    }

    public List<T> filled() {
        return rows.get().stream().filter(holdsSomething).toList();
    }

    /** Follows a change made elsewhere. */
    public void show(List<T> newRows) {
        if (!newRows.equals(filled())) {
            undo.clear();
            redo.clear();
            lastEdit = "";
            rows.set(newRows);
        }
    }

    /** Edits in a row with the same non-empty {@code cell} are undone together. */
    public void change(int index, String cell, UnaryOperator<T> change) {
        List<T> edited = new ArrayList<>(rows.get());
        if (index >= edited.size()) {
            edited.add(change.apply(blank));
        } else {
            edited.set(index, change.apply(edited.get(index)));
        }
        commit(edited, cell.isEmpty() ? "" : index + cell);
    }

    /** Returns the action that puts the row back. */
    public Runnable delete(int index) {
        List<T> edited = new ArrayList<>(rows.get());
        T removed = edited.remove(index);
        commit(edited, "");
        return () -> {
            List<T> restored = new ArrayList<>(rows.get());
            restored.add(Math.min(index, restored.size()), removed);
            commit(restored, "");
        };
    }

    /** Replacements in a row with the same non-empty {@code edit} are undone together. */
    void replace(List<T> newRows, String edit) {
        commit(newRows, edit);
    }

    /** Puts rows after the one at the index, or in its place if it holds nothing. */
    void insert(int index, List<T> added) {
        List<T> edited = new ArrayList<>(rows.get());
        if (index < edited.size() && !holdsSomething.test(edited.get(index))) {
            edited.remove(index);
            edited.addAll(index, added);
        } else {
            edited.addAll(Math.min(index + 1, edited.size()), added);
        }
        commit(edited, "");
    }

    void undo() {
        travel(undo, redo);
    }

    void redo() {
        travel(redo, undo);
    }

    private void travel(Deque<List<T>> from, Deque<List<T>> to) {
        if (!from.isEmpty()) {
            to.push(rows.get());
            lastEdit = "";
            rows.set(from.pop());
            onEdit.accept(filled());
        }
    }

    private void commit(List<T> edited, String edit) {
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
