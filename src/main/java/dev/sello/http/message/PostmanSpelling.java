package dev.sello.http.message;

import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where Postman writes the same address or form with other bytes, which matters to a script that signs them. */
final class PostmanSpelling {
    private PostmanSpelling() {}

    static String url(String typed) {
        int query = typed.indexOf('?');
        return query < 0
                ? typed
                : typed.substring(0, query) + typed.substring(query).replace("'", "%27");
    }

    /** The positions of a form's rows, with each repeat of a name moved up to its first. */
    static List<Integer> formOrder(List<Field> rows) {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byName.computeIfAbsent(rows.get(i).name(), name -> new ArrayList<>())
                    .add(i);
        }
        return byName.values().stream().flatMap(List::stream).toList();
    }

    /** A typed type that is not multipart, which a script may have added, gives way. */
    static SentHeader multipartType(SentHeader typed) {
        return typed.value().matches("(?is)\\s*multipart/.*")
                ? typed
                : SentHeader.plain(typed.name(), "multipart/form-data");
    }
}
