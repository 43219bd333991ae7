package dev.sello.transfer.httpfile;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What VS Code's REST Client does to a request on its way out. */
final class VsCodeRequests {
    private static final Pattern ENCODED = Pattern.compile("\\{\\{\\s*%([^{}\\s]+)\\s*}}");

    private VsCodeRequests() {}

    static Request adapt(Request request, Map<String, String> variables, Consumer<String> note) {
        if (request.method().equals("GET") && !request.body().equals(Body.NONE)) {
            note.accept("it is a GET with a body, which Sello sends and VS Code refuses.");
        }
        return request.withHeaders(joined(request.headers()))
                .mapTexts(text -> ENCODED.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(encoded(found.group(1), variables, note))));
    }

    /** A secret must not be copied into the request, and a value with variables is not known yet. */
    private static String encoded(String name, Map<String, String> variables, Consumer<String> note) {
        String value = variables.get(name);
        if (value == null || value.contains("{{") || SecretNames.isName(name)) {
            note.accept("{{%" + name + "}} goes in as written; give it a percent-encoded value.");
            return Placeholder.of(name);
        }
        return Percent.component(value);
    }

    /** Headers of one name travel as one line. */
    private static List<Field> joined(List<Field> headers) {
        List<Field> rows = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (Field header : headers) {
            String name = header.name().toLowerCase(Locale.ROOT);
            Integer place = header.active() ? places.putIfAbsent(name, rows.size()) : null;
            if (place == null) {
                rows.add(header);
            } else {
                Field first = rows.get(place);
                rows.set(
                        place,
                        first.withValue(first.value() + (name.equals("cookie") ? ";" : ",") + header.value())
                                .withSecret(first.secret() || header.secret()));
            }
        }
        return rows;
    }
}
