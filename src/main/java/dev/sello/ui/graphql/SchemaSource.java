package dev.sello.ui.graphql;

import dev.sello.graphql.Schema;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Where one request's schema comes from. */
public interface SchemaSource {
    /** The one that is known for the request's present endpoint and environment. */
    ObservableValue<Optional<Schema>> schema();

    ObservableValue<Boolean> busy();

    void fetch();

    void cancel();

    /** Asks which file to load. */
    void loadFile();
}
