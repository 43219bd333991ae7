package dev.sello.transfer.bruno;

import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A path parameter becomes a variable, which would lose to one of that name that a script or a capture sets. */
final class PathValues {
    private static final Pattern SETTER = Pattern.compile("\\.set\\w*Var\\(\\s*[\"'`]([\\w.-]+)");

    private final Set<String> setLater = new HashSet<>();
    private final Map<Batch.Item, List<Field>> parameters = new LinkedHashMap<>();

    /** Bruno builds a path that has parameters anew, without its empty segments. */
    static Request addTo(Request request, List<Field> rows) {
        if (rows.isEmpty()) {
            return request;
        }
        String[] halves = request.url().split("(?=\\?)", 2);
        halves[0] = halves[0].replaceAll("(?<![:/])/{2,}", "/");
        return Requests.withPathParameters(request.withUrl(String.join("", halves)), rows);
    }

    void learn(Request request) {
        SETTER.matcher(request.scripts().before() + "\n" + request.scripts().after())
                .results()
                .forEach(found -> setLater.add(found.group(1)));
        request.checks().captures().forEach(capture -> setLater.add(capture.name()));
    }

    /** @param names those of the request's variables that are not path parameters */
    void add(Batch.Item item, Set<String> names) {
        parameters.put(
                item,
                item.request().variables().stream()
                        .filter(row -> row.active() && !names.contains(row.name()))
                        .toList());
    }

    /** Writes the value of each such parameter into its URL. */
    void protect() {
        parameters.forEach((item, rows) -> rows.stream()
                .filter(row -> setLater.contains(row.name()))
                .forEach(row -> item.change(request -> request.withUrl(
                                request.url().replace(Placeholder.of(row.name()), row.value()))
                        .withVariables(request.variables().stream()
                                .filter(other -> !other.equals(row))
                                .toList()))));
    }
}
