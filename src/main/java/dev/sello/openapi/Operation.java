package dev.sello.openapi;

import dev.sello.platform.text.Tree;
import java.util.Locale;

/**
 * One method of one path. The item and the definition are resolved.
 *
 * @param method in lower case, as the document has it
 * @param id its {@code operationId}, or empty
 * @param pointer the JSON Pointer of the definition in the document's root
 */
public record Operation(String method, String path, String id, Tree item, Tree definition, String pointer) {
    /** As in {@code GET /pets/{id}}. */
    public String label() {
        return method.toUpperCase(Locale.ROOT) + " " + path;
    }
}
