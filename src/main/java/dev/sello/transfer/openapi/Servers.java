package dev.sello.transfer.openapi;

import dev.sello.platform.text.Tree;
import dev.sello.request.Placeholder;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;

/** The base URLs of an OpenAPI document. */
final class Servers {
    private static final int LONGEST_NAME = 30;

    private Servers() {}

    /** The first server of the list, or Swagger's host. */
    static String first(Tree root, Tree servers, Consumer<String> note) {
        return url(root, Examples.firstOf(servers), note);
    }

    /** By environment name, which comes from a short description or else from the address. */
    static Map<String, String> named(Tree root, Consumer<String> note) {
        Map<String, String> named = new LinkedHashMap<>();
        for (Tree server : root.get("servers").items()) {
            String url = url(root, server, note);
            String described = words(Requests.first(server, "name", "description")
                    .replaceAll("(?i)\\(.*\\)|\\b(the|server|environment)\\b", ""));
            String stem = described.isEmpty() || described.length() > LONGEST_NAME
                    ? words(url.replaceFirst("^.*?//([^/]*@)?", ""))
                    : described;
            String name = stem;
            for (int n = 2; named.containsKey(name) || !EnvFiles.isName(name); n++) {
                name = (stem.isEmpty() ? "server" : stem) + "-" + n;
            }
            named.put(name, url);
        }
        return named;
    }

    private static String words(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    private static String url(Tree root, Tree server, Consumer<String> note) {
        String url = root.get("host").isPresent()
                ? Examples.firstOf(root.get("schemes")).or(new Tree("https")).text() + "://" + root.text("host")
                        + root.text("basePath")
                : ApiOperation.PATH_PARAMETER
                        .matcher(server.text("url") + root.text("basePath"))
                        .replaceAll(name -> Matcher.quoteReplacement(server.get("variables", name.group(1), "default")
                                .or(new Tree(Placeholder.of(Batch.variableName(name.group(1)))))
                                .text()));
        if (url.contains("://") || url.startsWith("//") || url.startsWith("{{")) {
            return (url.startsWith("//") ? "https:" + url : url).replaceFirst("/+$", "");
        }
        note.accept("the document names no host, so " + ApiOperation.BASE + " starts with http://localhost.");
        return ("http://localhost/" + url.replaceFirst("^\\.?/", "")).replaceFirst("/+$", "");
    }
}
