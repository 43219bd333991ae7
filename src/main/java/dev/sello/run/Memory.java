package dev.sello.run;

import dev.sello.http.CookieJar;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the requests of one folder and environment share between sends. It is never stored. */
public record Memory(CookieJar cookies, Map<String, String> captures) {
    Memory() {
        this(new CookieJar(), new ConcurrentHashMap<>());
    }

    /** Each secret here with what stands for it. */
    Map<String, String> secrets() {
        Map<String, String> secrets = new HashMap<>();
        cookies.all().forEach(cookie -> secrets.put(cookie.value(), Field.MASK));
        captures.forEach((name, value) -> secrets.put(value, Placeholder.of(name)));
        return secrets;
    }

    @Override
    public String toString() {
        return "Memory" + captures.keySet();
    }
}
