package dev.sello.transfer.httpfile;

import dev.sello.request.Placeholder;
import java.util.ArrayList;
import java.util.List;

/** Names the URLs that the other tool spells differently on the wire. Java's client takes only valid ones. */
final class UrlNotes {
    private UrlNotes() {}

    static List<String> of(String url, boolean isVsCode) {
        String[] halves = Placeholder.without(url).split("\\?", 2);
        String path = halves[0].replaceFirst("^([a-zA-Z]+://)?[^/]*", "");
        String query = halves.length > 1 ? halves[1] : "";
        List<String> notes = new ArrayList<>();
        if (path.matches("(?s).*[\\[\\]].*")) {
            notes.add("Sello percent-encodes the [ and ] in its path; VS Code and httpyac send them as written.");
        }
        if (!isVsCode && (path.matches("(?s).*[|^].*") || query.matches("(?s).*[{}|^`\\\\].*"))) {
            notes.add("Sello percent-encodes characters such as { } and | in its URL; httpyac sends them as written.");
        }
        if (path.matches("(?s).*/\\.\\.?/.*")) {
            notes.add("Sello sends the . and .. in its path as written; VS Code and httpyac resolve them.");
        }
        return notes;
    }
}
