package dev.sello.content;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.PathNotFoundException;
import dev.sello.files.Bytes;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A JSONPath expression. Its results are the document's own tokens, never parsed and printed again. */
public final class JsonQuery {
    public static final int MAX_MEBIBYTES = 64;

    private final JsonPath path;

    public JsonQuery(String expression) {
        try {
            path = JsonPath.compile(expression.strip());
        } catch (RuntimeException invalid) {
            throw new Failure(Kind.USAGE, "Not a valid JSONPath.", "Try $.items[0].name, $..id or $[?(@.price < 10)].");
        }
    }

    public static boolean isValid(String expression) {
        try {
            new JsonQuery(expression);
            return true;
        } catch (Failure invalid) {
            return false;
        }
    }

    /** The JSON text of the match, or of a list of matches if the path can have many. Empty if nothing matches. */
    public Optional<String> select(Bytes json) {
        return select(json, false);
    }

    /** Like {@link #select}, but a single match is never put in a list. */
    public Optional<String> selectOne(Bytes json) {
        return select(json, true);
    }

    private Optional<String> select(Bytes json, boolean unwrap) {
        if (json.size() > (long) MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE,
                    "JSONPath works on bodies up to the limit of " + MAX_MEBIBYTES + " MiB.",
                    "Use Find, or save the body.");
        }
        JsonTree tree = new JsonTree(json.slice(0, (int) json.size()));
        Object root;
        try {
            root = tree.root();
        } catch (IOException e) {
            throw new Failure(Kind.USAGE, "The body is not one valid JSON document.", "");
        }
        if (path.getPath().equals("$")) {
            return Optional.of(tree.text(root));
        }
        try {
            Object result = path.read(root, Configuration.defaultConfiguration());
            if (unwrap && !path.isDefinite() && result instanceof List<?> list && list.size() == 1) {
                return Optional.of(tree.text(list.get(0)));
            }
            boolean none = !path.isDefinite() && result instanceof Collection<?> matches && matches.isEmpty();
            return none ? Optional.empty() : Optional.of(tree.text(result));
        } catch (PathNotFoundException e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            throw new Failure(
                    Kind.USAGE, "This JSONPath cannot be applied to the body.", "Check its functions and filters.");
        }
    }
}
