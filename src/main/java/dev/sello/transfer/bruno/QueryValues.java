package dev.sello.transfer.bruno;

import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sello percent-encodes a variable's value in a query. Bruno does so only with {@code encodeUrl}. */
final class QueryValues {
    private static final Pattern RESERVED = Pattern.compile("[:/?@&=+,;$]");

    private final Set<String> withReserved = new HashSet<>();

    /** A secret is left to Sello, which has to know where it stands to mask it. */
    void learn(Field variable) {
        if (!SecretNames.isName(variable.name())
                && !variable.value().contains("{{")
                && RESERVED.matcher(variable.value()).find()) {
            withReserved.add(variable.name());
        }
    }

    /** Adds a line of script for each variable of the query whose value is known to be changed by encoding. */
    Request asWritten(Request request) {
        int query = request.url().indexOf('?');
        String lines = Placeholder.in(query < 0 ? "" : request.url().substring(query)).stream()
                .map(Placeholder::name)
                .filter(withReserved::contains)
                .distinct()
                .map(name -> "req.setUrl(req.getUrl().replaceAll(%s, (name) => bru.interpolate(name)));"
                        .formatted(Expressions.quoted(Placeholder.of(name))))
                .collect(Collectors.joining("\n"));
        return lines.isEmpty() ? request : BrunoRuntime.endingBeforeWith(request, lines);
    }
}
