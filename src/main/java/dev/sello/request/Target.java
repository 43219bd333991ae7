package dev.sello.request;

import java.util.List;
import java.util.stream.Stream;

/**
 * Where a request goes. Parameters that are on live in the URL; the rest of the Params table is kept beside it.
 *
 * @param secretParams the names of the URL's parameters that are marked secret
 */
public record Target(String url, List<String> secretParams, List<Field> inactiveParams) {
    public Target {
        secretParams = List.copyOf(secretParams);
        inactiveParams = List.copyOf(inactiveParams);
    }

    public static Target of(String url) {
        return new Target(url, List.of(), List.of());
    }

    public Target withUrl(String newUrl) {
        return new Target(newUrl, secretParams, inactiveParams);
    }

    /** The Params table: the URL's parameters, then those that are off. */
    public List<Field> rows() {
        Stream<Field> inUrl = Query.rows(url).stream().map(row -> row.withSecret(secretParams.contains(row.name())));
        return Stream.concat(inUrl, inactiveParams.stream()).toList();
    }

    public Target withRows(List<Field> rows) {
        List<Field> active = Field.active(rows);
        return new Target(
                Query.withRows(url, active),
                active.stream()
                        .filter(Field::secret)
                        .map(Field::name)
                        .distinct()
                        .toList(),
                rows.stream().filter(row -> !row.active()).toList());
    }

    @Override
    public String toString() {
        // A URL may hold a password or a key.
        return "Target[" + url.length() + " characters]";
    }
}
