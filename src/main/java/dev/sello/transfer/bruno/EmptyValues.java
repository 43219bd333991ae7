package dev.sello.transfer.bruno;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Bruno sends JSON that is not valid once it is filled in as one quoted string. An empty variable is the usual cause. */
final class EmptyValues {
    private static final String QUOTE = "req.setBody(JSON.stringify(req.getBody({ raw: true })));";

    private final Set<String> empty = new HashSet<>();

    void learn(Field variable) {
        if (variable.value().isEmpty()) {
            empty.add(variable.name());
        }
    }

    /** Adds a line of script if the JSON cannot do without a variable that the collection leaves empty. */
    Request asBrunoSends(Request request, Consumer<String> note) {
        if (!(request.body() instanceof Body.Raw body)
                || body.format() != Body.Format.JSON
                || !body.text().contains("{{")
                || !request.header("Content-Type").orElse("application/json").contains("application/json")) {
            return request;
        }
        if (!isValidWithout(body.text(), "")) {
            note.accept("if its body is not valid JSON once filled in, a line of script quotes it, as bru does.");
            return BrunoRuntime.endingBeforeWith(
                    request,
                    "try { JSON.parse(bru.interpolate(req.getBody({ raw: true }))); } catch { " + QUOTE + " }");
        }
        String anyEmpty = Placeholder.in(body.text()).stream()
                .map(Placeholder::name)
                .distinct()
                .filter(name -> empty.contains(name) && !isValidWithout(body.text(), name))
                .map(name -> "bru.interpolate(%s) === \"\"".formatted(Expressions.quoted(Placeholder.of(name))))
                .collect(Collectors.joining(" || "));
        if (anyEmpty.isEmpty()) {
            return request;
        }
        note.accept(
                "an empty variable makes its JSON invalid, so a line of script quotes the body until it has a value, as bru does.");
        return BrunoRuntime.endingBeforeWith(request, "if (" + anyEmpty + ") " + QUOTE);
    }

    private static boolean isValidWithout(String json, String name) {
        return BrunoBody.isJson(json.replace(Placeholder.of(name), "").replaceAll("\\{\\{[^{}]*}}", "1"));
    }
}
