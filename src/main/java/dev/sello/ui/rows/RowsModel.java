package dev.sello.ui.rows;

import dev.sello.request.Field;
import java.util.List;
import java.util.function.Consumer;

/** The rows of a table of names and values. */
public final class RowsModel extends EditedRows<Field> {
    /** The listener gets the rows that hold something, after each edit by the user. */
    public RowsModel(Consumer<List<Field>> onEdit) {
        super(Field.of("", ""), row -> !row.name().isEmpty() || !row.value().isEmpty(), onEdit);
    }
}
