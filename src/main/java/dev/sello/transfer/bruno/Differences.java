package dev.sello.transfer.bruno;

import dev.sello.platform.text.Tree;
import dev.sello.request.Body;
import dev.sello.request.Request;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Notes what Sello runs without an error, but not as Bruno does. */
final class Differences {
    private static final List<Map.Entry<Pattern, String>> IN_SCRIPTS = List.of(
            entry("isSafeMode", "bru.isSafeMode() is always true, since scripts have none of Node's modules."),
            entry(
                    Pattern.quote("'\\\\\"'"),
                    "its script escapes quotes; if that value goes into a JSON string, Sello escapes it again and bru does not."),
            entry(
                    "!\\s*bru\\.(get|has)Var\\(",
                    "its script tests for a missing variable; Sello's bru.getVar also finds one that a file defines."),
            entry("getEnvName", "bru.getEnvName() gives the environment's new name, which is in lower case."),
            entry(
                    "bru\\.cookies",
                    "a cookie from its script is for the whole host, even an IP address, and has no path or expiry."),
            entry("\\.jsonSchema\\(", "jsonSchema ignores a keyword that it does not know; bru refuses the schema."),
            entry(
                    "req\\.headerList",
                    "req.headerList leaves out headers that are off, and req.getHeader ignores letter case."),
            entry("res\\.(url|getUrl)\\b", "res.url has the port, which bru leaves out."),
            entry(
                    "bru\\.sendRequest|require\\(.axios",
                    "requests from its script carry the run's cookies; in bru they carry none."));
    private static final Pattern BRACKETS = Pattern.compile("\\{\\{[\\w.-]+\\[[^{}\\n]{1,200}}}");
    private static final Pattern MEMBER = Pattern.compile("\\{\\{([\\w-]+)\\.[\\w.-]+}}");

    private Differences() {}

    private static Map.Entry<Pattern, String> entry(String regex, String note) {
        return Map.entry(Pattern.compile(regex), note);
    }

    static void inScript(String script, Consumer<String> note) {
        IN_SCRIPTS.stream()
                .filter(kind -> kind.getKey().matcher(script).find())
                .forEach(kind -> note.accept(kind.getValue()));
    }

    static void in(Request request, Consumer<String> note) {
        String before = request.scripts().before();
        inScript(before + "\n" + request.scripts().after(), note);
        if (request.body() instanceof Body.UrlEncoded && before.contains("req.setBody(")) {
            note.accept("in a form that its script gives as an object, a space is sent as +; bru sends %20.");
        }
        String texts = String.join("\n", request.texts());
        if (BRACKETS.matcher(texts).find()) {
            note.accept("a placeholder with brackets, such as {{list[0]}}, goes out as text; use bru.interpolate.");
        }
        if (MEMBER.matcher(texts)
                .results()
                .anyMatch(found -> before.matches("(?s).*Var\\(\\s*[\"']" + found.group(1) + "[\"'].*"))) {
            note.accept(
                    "a placeholder cannot reach into an object, as {{user.id}} does in Bruno; use bru.interpolate.");
        }
    }

    static void inVariable(Tree variable, Consumer<String> note) {
        if (!variable.text("dataType").isEmpty()
                || variable.get("value", "type").isPresent()) {
            note.accept(
                    "a variable of type number, boolean or object is text to scripts, and is sent as it is written.");
        }
        if (variable.text("value").contains("\\\"")) {
            note.accept("a variable holds \\\", which Sello escapes again inside a JSON string and bru does not.");
        }
    }
}
