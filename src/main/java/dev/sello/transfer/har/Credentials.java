package dev.sello.transfer.har;

import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.SecretNames;
import dev.sello.transfer.batch.Batch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a variable in the place of each recorded credential, one for each value. */
final class Credentials {
    private static final Pattern SESSION =
            Pattern.compile("(?i).*(csrf|xsrf|jwt|session[-_]?(id|key)?|signature|auth)");
    private static final Pattern SCHEME = Pattern.compile("(?i)(bearer|basic|token) +(?=\\S)");
    private static final Pattern PARAMETER = Pattern.compile("(?<=^|[?&#])([\\w.-]++)=([^&#\\s]++)");
    private static final Pattern MEMBER = Pattern.compile("(\"([\\w.-]++)\"\\s*+:\\s*+)(\"(?:[^\"\\\\]++|\\\\.)++\")");

    private final Batch batch;
    private final Batch.Folder folder;
    private final Map<String, String> byValue = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    Credentials(Batch batch, Batch.Folder folder) {
        this.batch = batch;
        this.folder = folder;
    }

    Field inRow(String name, String value) {
        if (!isSecret(name) || value.isEmpty()) {
            return Field.of(name, name.equalsIgnoreCase("Referer") ? inQuery(value, UnaryOperator.identity()) : value);
        }
        Matcher scheme = SCHEME.matcher(value);
        int start = scheme.lookingAt() ? scheme.end() : 0;
        return Field.of(name, value.substring(0, start) + hide(start > 0 ? "token" : name, value.substring(start)));
    }

    /** @param decode gives the value that Sello encodes again when it sends */
    String inQuery(String text, UnaryOperator<String> decode) {
        return PARAMETER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        isSecret(found.group(1))
                                ? found.group(1) + "=" + hide(found.group(1), decode.apply(found.group(2)))
                                : found.group()));
    }

    String inJson(String text) {
        return MEMBER.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        isSecret(found.group(2))
                                ? found.group(1) + '"' + hide(found.group(2), unquoted(found.group(3))) + '"'
                                : found.group()));
    }

    private static String unquoted(String string) {
        try {
            return Json.parse(string, new Place("", 0, 0)).text();
        } catch (Failure notJson) {
            return string.substring(1, string.length() - 1);
        }
    }

    private static boolean isSecret(String name) {
        return SecretNames.isName(name) || SESSION.matcher(name).matches();
    }

    private String hide(String wanted, String value) {
        return Placeholder.of(byValue.computeIfAbsent(value, key -> {
            String stem = (folder.name + "_" + wanted)
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[^A-Z0-9]+", "_")
                    .replaceFirst("^[_0-9]+", "");
            String name = stem;
            for (int n = 2; !names.add(name); n++) {
                name = stem + "_" + n;
            }
            batch.define(batch.root, new Field(name, value, true, true));
            return name;
        }));
    }
}
