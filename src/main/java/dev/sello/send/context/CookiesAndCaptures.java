package dev.sello.send.context;

import dev.sello.http.cookies.CookieJar;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Redactor;
import dev.sello.request.SecretNames;
import dev.sello.script.ScriptValues;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/**
 * What the requests of one folder and environment share between sends. It is never stored.
 *
 * @param spent the secret variables that earlier requests sent, by placeholder, which a server may repeat later
 * @param changes counts the changes to the captures, so that a view can tell that it is stale.
 *     They outlive a lock: a locked value cannot be read to be masked, so its echo would reach the history in clear
 */
public record CookiesAndCaptures(
        CookieJar cookies,
        Map<String, String> captures,
        Map<String, String> spent,
        AtomicLong changes,
        PassedRequests passed,
        ScriptValues scriptValues) {
    public CookiesAndCaptures() {
        this(new ConcurrentHashMap<>());
    }

    private CookiesAndCaptures(Map<String, String> captures) {
        this(
                new CookieJar(),
                captures,
                new ConcurrentHashMap<>(),
                new AtomicLong(),
                new PassedRequests(),
                new ScriptValues(captures));
    }

    /** Each secret here with what stands for it. A short one, such as an id, counts only if it is named like a secret. */
    public Map<String, String> secrets() {
        Map<String, String> secrets = new HashMap<>();
        BiConsumer<String, String> note = (value, label) -> {
            if (value.length() >= Redactor.DISTINCTIVE_LENGTH || SecretNames.isName(label.replace("}}", ""))) {
                secrets.put(value, label);
            }
        };
        cookies.all().forEach(cookie -> note.accept(cookie.value(), Field.MASK));
        spent.forEach((label, value) -> note.accept(value, label));
        captures.forEach((name, value) -> note.accept(value, Placeholder.of(name)));
        return secrets;
    }

    @Override
    public String toString() {
        return "CookiesAndCaptures" + captures.keySet();
    }
}
