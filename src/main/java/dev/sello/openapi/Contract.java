package dev.sello.openapi;

import dev.sello.checks.Evidence;
import dev.sello.checks.Verdict;
import dev.sello.http.Head;
import dev.sello.http.Hop;
import dev.sello.http.message.Prepared;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a document promises of its operations' responses. */
public final class Contract {
    private static final String STATUS = "OpenAPI status";
    private static final Set<Integer> BODILESS = Set.of(204, 205, 304);

    private final ApiDocument document;
    private final Routes routes;
    private final ResponseSchemas schemas;

    Contract(ApiDocument document) {
        requireWhole(document);
        this.document = document;
        routes = new Routes(document);
        schemas = new ResponseSchemas(document);
    }

    /** An operation that could not be read would go unchecked. */
    private static void requireWhole(ApiDocument document) {
        document.notes().stream()
                .filter(note -> note.place() != null && note.place().line() > 0)
                .findFirst()
                .ifPresent(note -> {
                    throw new Failure(note);
                });
        Tree paths = document.root().get("paths");
        Stream<Tree> items = document.resolve(paths).members().values().stream();
        Stream<Tree> definitions =
                document.operations().stream().map(operation -> operation.item().get(operation.method()));
        Stream.concat(Stream.of(paths), Stream.concat(items, definitions))
                .filter(node -> node.isObject() && !document.resolve(node).isPresent())
                .findFirst()
                .ifPresent(node -> {
                    throw new Failure(document.unfollowed(node.text("$ref")));
                });
    }

    public ApiDocument document() {
        return document;
    }

    /** The document's file name. */
    public String name() {
        return String.valueOf(Path.of(document.place().file()).getFileName());
    }

    public ContractCall match(Prepared request) {
        return new ContractCall(
                this,
                routes.find(request.method(), request.url().target()).orElse(null),
                request.method() + " " + request.shownUrl().split("\\?", 2)[0]);
    }

    /** The status; then the content type if the status is a promised one; then the body if that is too, and JSON. */
    List<Verdict> hold(Operation operation, Evidence evidence) {
        Head head = evidence.response().head();
        String responses = document.target(operation.pointer() + "/responses");
        List<String> promised = document.at(responses).members().keySet().stream()
                .filter(key -> !key.startsWith("x-"))
                .toList();
        if (promised.isEmpty()) {
            return List.of();
        }
        // A redirect that the document promises is the operation's answer, and what follows is another's.
        Optional<Integer> redirect = head.hops().stream()
                .map(Hop::status)
                .filter(status -> status / 100 == 3)
                .findFirst()
                .filter(status -> named(promised, status).isPresent());
        int status = redirect.orElse(head.status());
        Optional<String> key = named(promised, status).or(() -> first(promised, "default"));
        List<Verdict> verdicts = new ArrayList<>();
        verdicts.add(new Verdict(
                STATUS,
                String.join(" or ", promised),
                new Verdict.Seen(key.isPresent(), Integer.toString(status), Verdict.Exposure.OWN_WORDS)));
        if (key.isPresent()
                && redirect.isEmpty()
                && !BODILESS.contains(status)
                && !operation.method().equals("head")) {
            verdicts.addAll(holdContent(operation, responses + Pointers.step(key.get()), evidence));
        }
        return verdicts;
    }

    private List<Verdict> holdContent(Operation operation, String pointer, Evidence evidence) {
        if (document.at(pointer).isObject()
                && !document.resolve(document.at(pointer)).isPresent()) {
            String why = document.unfollowed(document.at(pointer).text("$ref")).message();
            return List.of(new Verdict(
                    "OpenAPI response",
                    "a description of it",
                    new Verdict.Seen(false, "nothing (" + why + ")", Verdict.Exposure.ANSWER)));
        }
        Map<String, String> schemaByType = content(operation, document.target(pointer));
        if (schemaByType.isEmpty()) {
            return List.of();
        }
        List<String> types = List.copyOf(schemaByType.keySet());
        String actual = essence(evidence.response().head().contentType());
        Optional<String> type = first(types, actual, actual.replaceFirst("/.*", "/*"), "*/*");
        Verdict typed = new Verdict(
                "OpenAPI content type",
                String.join(" or ", types),
                new Verdict.Seen(type.isPresent(), actual.isEmpty() ? "nothing" : actual, Verdict.Exposure.ANSWER));
        boolean readable = actual.matches(".*[/+]json") && evidence.response().cutShort() == null;
        return type.map(schemaByType::get)
                .filter(schema -> readable && document.at(schema).isPresent())
                .map(schema -> List.of(typed, schemas.hold("OpenAPI body", schema, evidence)))
                .orElse(List.of(typed));
    }

    /** The pointer of each media type's schema. Swagger 2 has one schema for all that an operation produces. */
    private Map<String, String> content(Operation operation, String response) {
        Map<String, String> found = new LinkedHashMap<>();
        String content = document.target(response + "/content");
        document.at(content)
                .members()
                .keySet()
                .forEach(type ->
                        found.putIfAbsent(essence(type), document.target(content + Pointers.step(type)) + "/schema"));
        if (document.at(response + "/schema").isPresent()) {
            operation
                    .definition()
                    .get("produces")
                    .or(document.root().get("produces"))
                    .or(new Tree(List.of("*/*")))
                    .items()
                    .forEach(type -> found.put(essence(type.text()), response + "/schema"));
        }
        return found;
    }

    private static Optional<String> named(List<String> promised, int status) {
        return first(promised, Integer.toString(status), status / 100 + "XX");
    }

    private static Optional<String> first(List<String> keys, String... wanted) {
        return Stream.of(wanted)
                .flatMap(one -> keys.stream().filter(one::equalsIgnoreCase))
                .findFirst();
    }

    private static String essence(String type) {
        return type.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }
}
