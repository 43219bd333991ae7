package dev.sello.script;

import dev.sello.http.address.Url;
import dev.sello.http.cookies.Cookie;
import dev.sello.http.cookies.CookieJar;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers a script's messages about the cookie jar. */
public record ScriptCookies(CookieJar jar) {
    public Tree list(Tree message) {
        return new Tree((message.get("url").isPresent() ? jar.goingTo(url(message)) : jar.all().stream())
                .map(ScriptCookies::json)
                .toList());
    }
    /** For the URL's whole host. */
    public void set(Tree message) {
        Url url = url(message);
        Cookie cookie = new Cookie(
                message.text("name"),
                message.text("value"),
                url.bareHost().toLowerCase(Locale.ROOT),
                true,
                "/",
                false,
                null);
        if (cookie.name().isBlank() || cookie.name().contains("=") || !cookie.isSendable()) {
            throw new Failure(
                    Kind.HEADER, "A cookie needs a name, and can hold only ASCII text without a semicolon.", "");
        }
        jar.put(cookie);
    }

    public void remove(Tree message) {
        jar.goingTo(url(message))
                .filter(cookie ->
                        !message.get("name").isPresent() || cookie.name().equals(message.text("name")))
                .forEach(jar::remove);
    }

    static Map<String, @Nullable Object> json(Cookie cookie) {
        return Json.object(
                "name",
                cookie.name(),
                "value",
                cookie.value(),
                "domain",
                cookie.domain(),
                "path",
                cookie.path(),
                "secure",
                cookie.secure());
    }

    private static Url url(Tree message) {
        return Url.parse(message.text("url"));
    }
}
