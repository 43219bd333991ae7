package dev.sello.http.cookies;

import static java.util.stream.Collectors.joining;

import dev.sello.http.address.Url;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cookies by RFC 6265, in memory only. */
public final class CookieJar {
    private static final int MOST = 3000;

    private final List<Cookie> cookies = new ArrayList<>();

    public synchronized List<Cookie> all() {
        cookies.removeIf(Cookie::isExpired);
        return List.copyOf(cookies);
    }

    /** A cookie that replaces another keeps its place in the order. */
    public synchronized void put(Cookie cookie) {
        cookies.replaceAll(old -> old.sameSlot(cookie) ? cookie : old);
        if (!cookies.contains(cookie)) {
            cookies.add(cookie);
        }
        cookies.removeIf(Cookie::isExpired);
        if (cookies.size() > MOST) {
            cookies.remove(0);
        }
    }

    public synchronized void remove(Cookie cookie) {
        cookies.removeIf(cookie::sameSlot);
    }

    public synchronized void clear() {
        cookies.clear();
    }

    public Stream<Cookie> goingTo(Url url) {
        return all().stream().filter(cookie -> cookie.goesTo(url));
    }

    /** Adds the cookies that go to the request's URL, after any that the user typed, which win. */
    public Prepared addTo(Prepared request) {
        Set<String> typed = request.headers().stream()
                .filter(header -> header.is("Cookie"))
                .flatMap(header -> Arrays.stream(header.value().split(";")))
                .map(pair -> pair.split("=", 2)[0].strip())
                .collect(Collectors.toSet());
        List<Cookie> going = goingTo(request.cookieUrl())
                .filter(cookie -> cookie.isSendable() && !typed.contains(cookie.name()))
                .sorted((a, b) -> b.path().length() - a.path().length())
                .toList();
        if (going.isEmpty()) {
            return request;
        }
        SentHeader header = SentHeader.secret(
                "Cookie",
                going.stream()
                        .map(cookie -> cookie.name() + "=" + cookie.value())
                        .collect(joining("; ")),
                going.stream().map(cookie -> cookie.name() + "=" + Field.MASK).collect(joining("; ")));
        return request.withHeaders(
                Stream.concat(request.headers().stream(), Stream.of(header)).toList());
    }
}
