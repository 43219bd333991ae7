package dev.sello.http;

import java.util.List;

/**
 * A redirect that was followed. Its URLs have their secrets hidden.
 *
 * @param removed the names of the headers, and "body", that the next request went without
 */
public record Hop(int status, String method, String url, String nextMethod, String nextUrl, List<String> removed) {
    public String describe() {
        return status + " " + method + " " + url + " -> " + nextMethod + " " + nextUrl
                + (removed.isEmpty() ? "" : " (removed: " + String.join(", ", removed) + ")");
    }
}
