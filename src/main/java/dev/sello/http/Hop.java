package dev.sello.http;

import dev.sello.http.message.Prepared;
import java.util.List;

/**
 * A redirect that was followed, or a challenge that was answered. Its URLs have their secrets hidden.
 *
 * @param removed the names of the headers, and "body", that the next request went without
 */
public record Hop(int status, String method, String url, String nextMethod, String nextUrl, List<String> removed) {
    static Hop challenge(int status, Prepared request) {
        return new Hop(status, request.method(), request.shownUrl(), request.method(), request.shownUrl(), List.of());
    }

    public String describe() {
        return status + " " + method + " " + url + " -> " + nextMethod + " " + nextUrl
                + (removed.isEmpty() ? "" : " (removed: " + String.join(", ", removed) + ")");
    }
}
