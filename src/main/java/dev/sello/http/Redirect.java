package dev.sello.http;

import dev.sello.http.address.Url;
import dev.sello.http.message.Payload;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The request that follows a redirect, and the record of what changed. */
record Redirect(Prepared next, Hop hop) {
    private static final Set<String> BODY_HEADERS = Set.of(
            "content-type", "content-encoding", "content-language", "content-location", "transfer-encoding", "expect");
    private static final Set<String> ORIGIN_HEADERS = Set.of("authorization", "cookie", "host");

    static boolean isRedirect(int status) {
        return status == 301 || status == 302 || status == 303 || status == 307 || status == 308;
    }

    static Redirect follow(Prepared request, int status, String location) {
        Url url;
        try {
            url = request.url().resolve(location);
        } catch (Failure invalid) {
            throw new Failure(
                    Kind.REDIRECT,
                    request.url().hostAndPort() + " redirects to a URL that cannot be used. "
                            + invalid.problem().message(),
                    "Switch redirects off to see the Location header.");
        }
        String method = request.method();
        boolean becomesGet = status == 303 ? !method.equals("HEAD") : status <= 302 && method.equals("POST");
        boolean dropsBody = becomesGet || status == 303;
        boolean elsewhere = !url.sameOrigin(request.url());
        List<SentHeader> kept = new ArrayList<>();
        Set<String> removed = new LinkedHashSet<>();
        for (SentHeader header : request.headers()) {
            String name = header.name().toLowerCase(Locale.ROOT);
            if ((dropsBody && BODY_HEADERS.contains(name))
                    || (elsewhere
                            && (ORIGIN_HEADERS.contains(name) || header.shown().secret()))) {
                removed.add(header.shown().name());
            } else {
                kept.add(header);
            }
        }
        if (dropsBody && !request.payload().pieces().isEmpty()) {
            removed.add("body");
        }
        Prepared next = new Prepared(
                becomesGet ? "GET" : method,
                url,
                url.origin() + request.redactor().redact(url.target()),
                List.copyOf(kept),
                dropsBody ? Payload.EMPTY : request.payload(),
                request.redactor());
        return new Redirect(
                next,
                new Hop(status, method, request.shownUrl(), next.method(), next.shownUrl(), List.copyOf(removed)));
    }
}
