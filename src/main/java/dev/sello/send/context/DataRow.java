package dev.sello.send.context;

import dev.sello.platform.text.Tree;
import dev.sello.request.Placeholder;
import dev.sello.request.SecretNames;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.util.Map;
import java.util.Objects;

/**
 * One row of a data file.
 *
 * @param texts each value as a request gets it
 * @param typed the row as a script gets it, which keeps the types of a JSON file
 */
public record DataRow(Map<String, String> texts, Tree typed) {
    public static final DataRow NONE = of(Map.of());

    public static DataRow of(Map<String, String> texts) {
        return new DataRow(texts, new Tree(texts));
    }

    Scope scope() {
        return Scope.of(
                texts.keySet(),
                name -> new Variable(
                        name,
                        "the data file",
                        SecretNames.isName(name),
                        false,
                        () -> Objects.requireNonNull(texts.get(name))));
    }

    /** A script can read these without asking, so they count as spent from the start. */
    void noteSecrets(CookiesAndCaptures memory) {
        texts.forEach((name, value) -> {
            if (!value.isBlank() && SecretNames.isName(name)) {
                memory.spent().put(Placeholder.of(name), value);
            }
        });
    }

    @Override
    public String toString() {
        return "DataRow" + texts.keySet();
    }
}
