package dev.sello.ui.fields;

import dev.sello.request.Field;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;

/**
 * The variables of a request that is being edited.
 *
 * @param current the newest scope, which takes this one's place when a variable changes
 * @param define adds a variable to the request
 */
public record FormScope(Scope known, ObservableValue<Scope> current, Consumer<Field> define) implements Scope {
    @Override
    public Optional<Variable> find(String name) {
        return known.find(name);
    }

    @Override
    public Collection<String> names() {
        return known.names();
    }
}
