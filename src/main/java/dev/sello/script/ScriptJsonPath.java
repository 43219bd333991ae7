package dev.sello.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.jsonpath.JsonPath;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;

/** Answers a script's JSONPath with the paths that checks and captures use. */
public final class ScriptJsonPath {
    private ScriptJsonPath() {}
    /** As JSON text: the match or null, or the list of matches if the path can have many. */
    public static Tree find(Tree message) {
        JsonValue root = JsonValue.parse(message.text("json").getBytes(UTF_8))
                .orElseThrow(() -> new Failure(Kind.SCRIPT, "jsonPath was not given JSON.", ""));
        return new Tree(JsonPath.parse(message.text("path"))
                .find(root)
                .value()
                .map(JsonValue::json)
                .orElse("null"));
    }
}
