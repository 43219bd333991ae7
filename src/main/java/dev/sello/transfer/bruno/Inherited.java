package dev.sello.transfer.bruno;

import dev.sello.platform.text.Tree;
import dev.sello.request.Field;
import dev.sello.transfer.batch.Requests;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Bruno would give a request from its folders, for the cases where Sello's rules differ from Bruno's.
 *
 * @param variables those of folders, which in Bruno win over the environment's
 */
record Inherited(List<Field> headers, Tree auth, List<Field> variables, boolean afterScript) {
    static final Inherited NOTHING = new Inherited(List.of(), new Tree(null), List.of(), false);

    Inherited below(Tree folder, List<Field> ownVariables) {
        Tree own = folder.get("auth");
        return new Inherited(
                Stream.concat(Field.active(Requests.rows(folder.get("headers"), "name")).stream(), headers.stream())
                        .toList(),
                BrunoAuth.type(own).matches("|none|inherit") ? auth : own,
                Stream.concat(Field.active(ownVariables).stream(), variables.stream())
                        .toList(),
                afterScript || !BrunoRuntime.script(folder, "after-response").isEmpty());
    }

    boolean hasAuth() {
        return auth.isPresent();
    }

    Optional<Field> header(String name) {
        return headers.stream().filter(row -> row.name().equalsIgnoreCase(name)).findFirst();
    }

    /** In Sello a row that is off removes the inherited header, and in Bruno it does not. */
    List<Field> ownHeaders(Tree call) {
        return Requests.rows(call.get("headers"), "name").stream()
                .filter(row -> !row.name().isEmpty()
                        && (row.active() || header(row.name()).isEmpty()))
                .toList();
    }

    /** Switches off a typed header, the request's own or a folder's, that the auth setting replaces. */
    List<Field> yieldingTo(Tree ownAuth, List<Field> own) {
        String name = BrunoAuth.header(BrunoAuth.type(ownAuth).equals("inherit") ? auth : ownAuth)
                .orElse("");
        if (own.stream().anyMatch(row -> row.name().equalsIgnoreCase(name))) {
            return own.stream()
                    .map(row -> row.name().equalsIgnoreCase(name) ? row.withActive(false) : row)
                    .toList();
        }
        return Stream.concat(own.stream(), header(name).map(row -> new Field(row.name(), "", false, false)).stream())
                .toList();
    }
}
