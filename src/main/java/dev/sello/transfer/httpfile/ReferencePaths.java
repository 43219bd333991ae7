package dev.sello.transfer.httpfile;

import dev.sello.content.jsonpath.JsonPath;
import dev.sello.problem.Failure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the JSONPath of a reference to a response differs from Sello's. */
final class ReferencePaths {
    private static final Pattern BRACKETS_OR_NUMBER =
            Pattern.compile("\\[[^]]*]|(?<!\\.)\\.(0|[1-9][0-9]{0,8})(?=[.\\[]|$)");

    private ReferencePaths() {}

    /** In VS Code {@code $.0} is a list's first item as well as a member of that name. */
    static String withIndexes(String path) {
        return BRACKETS_OR_NUMBER
                .matcher(path)
                .replaceAll(found -> found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "[$1,'$1']");
    }

    static boolean mayMatchSeveral(String path) {
        try {
            return !JsonPath.parse(path).isSingular();
        } catch (Failure invalid) {
            // The capture reports this, with its position.
            return false;
        }
    }
}
