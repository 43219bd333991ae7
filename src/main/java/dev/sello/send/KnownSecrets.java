package dev.sello.send;

import dev.sello.http.address.Url;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.send.context.RequestContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers every secret that a server could repeat, so that checks, reports and the history all hide the same ones. */
public final class KnownSecrets {
    /** A {@code .env} file also holds ports and switches, which must not vanish from every answer. */
    private static final int SHORTEST_UNUSED = 8;

    private KnownSecrets() {}

    /** Those of the request's own text, and those that lie ready around it. Encrypted values are not opened for this. */
    public static Map<String, String> around(Request request, RequestContext context) {
        Map<String, String> secrets = new HashMap<>(context.memory().secrets());
        for (EnvDocument file : context.files()) {
            file.entries().stream()
                    .filter(entry ->
                            entry.value().text().length() >= SHORTEST_UNUSED || SecretNames.isName(entry.key()))
                    .forEach(entry -> secrets.put(entry.value().text(), Placeholder.of(entry.key())));
        }
        context.inheritance().layers().forEach(layer -> secrets.putAll(typedInto(layer.settings())));
        secrets.putAll(typedInto(request));
        return secrets;
    }

    public static Map<String, String> typedInto(Request request) {
        List<Field> rows = new ArrayList<>(request.target().rows());
        rows.addAll(request.headers());
        rows.addAll(request.variables());
        rows.addAll(Body.fieldsOf(request.body()));
        request.folder().environments().values().forEach(rows::addAll);
        Map<String, String> secrets = new HashMap<>();
        for (Field row : rows) {
            if (SecretNames.isSecret(row)) {
                secrets.put(row.value(), Field.MASK);
            }
        }
        request.auth().secrets().forEach(secret -> secrets.put(secret, Field.MASK));
        Url.credentials(request.url()).ifPresent(login -> secrets.put(login.password(), Field.MASK));
        secrets.keySet().removeIf(value -> !SecretNames.isTyped(value));
        return secrets;
    }
}
