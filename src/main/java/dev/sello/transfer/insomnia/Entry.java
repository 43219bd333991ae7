package dev.sello.transfer.insomnia;

import dev.sello.platform.text.Tree;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A folder or a request, alike for both versions of the export. */
record Entry(Tree data, boolean isFolder, List<Entry> children) {
    private static final int DEEPEST = 100;

    /** Version 5 nests them. */
    static List<Entry> nested(Tree list) {
        return sorted(list.items().stream()
                .map(data -> new Entry(
                        data,
                        data.get("children").isPresent()
                                || data.get("meta").text("id").startsWith("fld_"),
                        nested(data.get("children")))));
    }

    /** Version 4 lists them, each with its parent's id. */
    static List<Entry> listed(Map<String, List<Tree>> byParent, String parent, int depth) {
        // Taking each list out keeps repeated ids from making a loop.
        List<Tree> own = depth > DEEPEST ? null : byParent.remove(parent);
        return own == null
                ? List.of()
                : sorted(own.stream()
                        .filter(data ->
                                data.text("_type").matches("request_group|environment|websocket_payload|.*request"))
                        .map(data -> new Entry(
                                data,
                                data.text("_type").equals("request_group"),
                                listed(byParent, data.text("_id"), depth + 1))));
    }

    private static List<Entry> sorted(Stream<Entry> entries) {
        return entries.sorted(Comparator.comparingDouble(
                        entry -> entry.either("metaSortKey", "meta", "sortKey").value() instanceof Number key
                                ? key.doubleValue()
                                : 0))
                .toList();
    }

    /** A member by its name in version 4, or its path in version 5. */
    Tree either(String old, String... path) {
        return data.get(path).or(data.get(old));
    }

    String id() {
        return either("_id", "meta", "id").text();
    }

    String name() {
        return data.text("name");
    }

    boolean isEnvironment() {
        return data.text("_type").equals("environment");
    }

    boolean isWebSocket() {
        return id().startsWith("ws-req_") || data.text("_type").equals("websocket_request");
    }

    boolean isHttp() {
        return data.get("method").isPresent() && !id().matches("(ws-req|greq|socketio-req)_.*");
    }
}
