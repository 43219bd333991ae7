package dev.sello.content.jsonpath;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One application of a path to a document. */
record Evaluation(JsonValue root, Patience patience) {
    boolean matches(Pattern pattern, String text, boolean whole) {
        try {
            Matcher matcher = pattern.matcher(patience.watch(text));
            return whole ? matcher.matches() : matcher.find();
        } catch (StackOverflowError tooDeep) {
            throw new Failure(
                    Kind.USAGE, "The regex recurses too deeply.", "Repeat a class such as [ab]*, not a group.");
        }
    }
}
