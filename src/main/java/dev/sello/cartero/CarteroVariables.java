package dev.sello.cartero;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Query;
import dev.sello.request.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tomlj.TomlEntry;

/** Finds the placeholders that Cartero would fail on or fill in differently. */
final class CarteroVariables {
    private final Map<String, String> own = new HashMap<>();
    private final boolean jsonBody;
    private final Predicate<String> inDotenv;
    private final Findings findings;

    CarteroVariables(Request request, Predicate<String> inDotenv, Findings findings) {
        Field.active(request.variables()).forEach(row -> own.put(row.name().strip(), row.value()));
        this.jsonBody = request.body() instanceof Body.Raw raw
                && (raw.format() == Body.Format.JSON
                        || (raw.format() == Body.Format.OCTET_STREAM
                                && request.header("Content-Type")
                                        .orElse("")
                                        .toLowerCase(Locale.ROOT)
                                        .contains("json")));
        this.inDotenv = inDotenv;
        this.findings = findings;
    }

    void inText(TomlEntry where, String text) {
        Placeholder.in(text).stream()
                .filter(placeholder -> !isPlain(placeholder))
                .forEach(placeholder -> findings.warn(
                        where,
                        "Cartero fails on " + text.substring(placeholder.start(), placeholder.end()) + ".",
                        "It has no built-in variables, no {{!NAME}}, and no - or . in a name."));
    }

    void inUrl(TomlEntry where) {
        String url = where.value().getString();
        inText(where, url);
        Query.rows(url)
                .forEach(row -> Placeholder.in(row.value())
                        .forEach(placeholder -> escaped(where, placeholder, Percent::queryValue, "a query")));
    }

    void inBody(TomlEntry where) {
        String text = where.value().getString();
        inText(where, text);
        if (!jsonBody) {
            return;
        }
        boolean quoted = false;
        int at = 0;
        for (Placeholder placeholder : Placeholder.in(text)) {
            while (at < placeholder.start()) {
                quoted ^= text.charAt(at) == '"';
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            if (quoted) {
                escaped(where, placeholder, JsonText::escape, "a JSON string");
            }
        }
    }

    void inRow(TomlEntry where, Field row) {
        for (String text : List.of(row.name(), row.value())) {
            inText(where, text);
            Placeholder.in(text).stream()
                    .filter(placeholder -> !row.active() && isPlain(placeholder))
                    .map(Placeholder::name)
                    .filter(name -> !own.containsKey(name) && !inDotenv.test(name))
                    .forEach(name -> findings.warn(
                            where,
                            "Cartero fails on the undefined " + Placeholder.of(name) + ", though its row is off.",
                            "Define it, or remove the row."));
        }
    }

    void inDefinition(TomlEntry where, Field row) {
        if (row.active() && !Placeholder.in(row.value()).isEmpty()) {
            findings.warn(
                    where,
                    "Cartero does not fill in the variables inside \"" + row.name() + "\".",
                    "Write the value out.");
        }
    }

    private void escaped(TomlEntry where, Placeholder placeholder, UnaryOperator<String> escape, String context) {
        String value = Placeholder.without(own.getOrDefault(placeholder.name(), ""));
        if (!placeholder.escaped() && !escape.apply(value).equals(value)) {
            findings.warn(
                    where,
                    "Cartero does not escape " + Placeholder.of(placeholder.name()) + " for " + context + ".",
                    "");
        }
    }

    private static boolean isPlain(Placeholder placeholder) {
        return !placeholder.escaped() && placeholder.name().chars().noneMatch(c -> "$-.".indexOf(c) >= 0);
    }
}
