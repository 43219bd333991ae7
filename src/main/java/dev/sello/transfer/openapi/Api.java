package dev.sello.transfer.openapi;

import dev.sello.openapi.ApiDocument;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * An OpenAPI document as requests, and what they share. An import and a sync both start from this.
 *
 * @param auth what most operations ask for, or none
 * @param tags their descriptions
 */
public record Api(String baseUrl, Auth auth, Map<String, String> tags, List<ApiOperation> operations) {
    /** The consumer is told where something does not carry over, and what. */
    public static Api of(ApiDocument document, BiConsumer<String, String> note) {
        Tree root = document.root();
        document.notes().forEach(problem -> note.accept(String.valueOf(problem.place()), problem.message()));
        String baseUrl =
                Servers.first(root, document.resolve(root.get("servers")), text -> note.accept("servers", text));
        List<ApiOperation> operations = document.operations().stream()
                .map(operation -> new OperationReader(document, operation, text -> note.accept(operation.label(), text))
                        .read(baseUrl))
                .toList();
        Map<String, String> tags = new HashMap<>();
        document.resolve(root.get("tags")).items().stream()
                .map(document::resolve)
                .forEach(tag -> tags.put(
                        tag.text("name"),
                        document.resolve(tag.get("description")).text().strip()));
        return new Api(baseUrl, commonest(operations), tags, operations);
    }

    private static Auth commonest(List<ApiOperation> operations) {
        Map<Auth, Integer> uses = new LinkedHashMap<>();
        operations.forEach(operation -> uses.merge(operation.request().auth(), 1, Integer::sum));
        return uses.entrySet().stream()
                .max(Map.Entry.<Auth, Integer>comparingByValue()
                        .thenComparing(entry -> !entry.getKey().isNone()))
                .map(Map.Entry::getKey)
                .orElse(Auth.NONE);
    }

    public String describe(String tag) {
        return tags.getOrDefault(tag, "");
    }
}
