package dev.sello.transfer.postman;

import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Query;
import dev.sello.request.Redactor;
import dev.sello.request.SecretNames;
import dev.sello.request.Target;
import dev.sello.transfer.batch.Batch;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps typed secrets out of an export. Each gives way to a variable, which the export declares without a value. */
final class ExportedSecrets {
    private static final Pattern URL_PASSWORD = Pattern.compile("^((?:[^/?#]*://)?[^/?#:@]*:)([^/?#]+)@");
    private static final Pattern SCHEME = Pattern.compile("(?i)(bearer|basic|token) +");

    private final Set<String> taken;
    private final Map<String, String> nameOfValue = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    /** @param taken the names of the collection's own variables */
    ExportedSecrets(Set<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    static boolean isSecret(Field row) {
        return SecretNames.isSecret(row) && SecretNames.isTyped(row.value());
    }

    /** A variable keeps its name, and loses its value. */
    String variable(Field row) {
        if (!isSecret(row)) {
            return text(row.value());
        }
        remember(row.value(), row.name());
        return "";
    }

    String value(Field row) {
        if (!isSecret(row)) {
            return text(row.value());
        }
        Matcher scheme = SCHEME.matcher(row.value());
        int start = scheme.lookingAt() ? scheme.end() : 0;
        return row.value().substring(0, start) + standIn(row.name(), row.value().substring(start));
    }

    String url(Target target) {
        String url = URL_PASSWORD
                .matcher(target.url())
                .replaceFirst(match ->
                        Matcher.quoteReplacement(match.group(1) + value(Field.of("password", match.group(2))) + "@"));
        for (Field row : Field.active(target.rows())) {
            if (isSecret(row)) {
                url = Query.mapValues(
                        url, List.of(row.name()), typed -> value(row.withValue(Percent.decodeForm(typed))));
            }
        }
        return text(url);
    }

    /** Also hides the values of members that are named like credentials. */
    String body(String body) {
        return hiding(body, SecretNames::hideInText);
    }

    /** The same for the arguments in a GraphQL query. */
    String query(String query) {
        return hiding(query, SecretNames::hideInGraphQl);
    }

    private String hiding(String written, UnaryOperator<String> hide) {
        String known = text(written);
        String hidden = hide.apply(known);
        return hidden.equals(known) ? known : hidden.replace(Field.MASK, standIn("body_secret", Field.MASK));
    }

    /** Hides the secrets that were met so far. */
    String text(String text) {
        return new Redactor(labels).redact(text);
    }

    Collection<String> standIns() {
        return nameOfValue.values();
    }

    private String standIn(String wanted, String value) {
        String name = nameOfValue.computeIfAbsent(value, unused -> {
            String base = Batch.variableName(wanted).replace('-', '_');
            String free = base;
            for (int n = 2; !taken.add(free); n++) {
                free = base + "_" + n;
            }
            return free;
        });
        remember(value, name);
        return Placeholder.of(name);
    }

    /** A short value turns up in scripts and descriptions by chance. */
    private void remember(String value, String name) {
        if (value.length() >= Redactor.DISTINCTIVE_LENGTH && !value.equals(Field.MASK)) {
            labels.putIfAbsent(value, Placeholder.of(name));
        }
    }
}
