package dev.sello.transfer.insomnia;

import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import dev.sello.variables.Scopes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns Insomnia's templates into placeholders, and its references to responses into captures. */
final class Tags {
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{\\s*_([.\\[][^{}|\\n]{1,200}?)\\s*}}");
    private static final Pattern TAG = Pattern.compile("\\{%\\s*(\\w+)(.{0,2000}?)%}", Pattern.DOTALL);
    private static final Pattern ARGUMENT = Pattern.compile("'((?:[^'\\\\]++|\\\\.)*+)'|\"([^\"]*)\"|([^,\\s]+)");
    private static final Pattern ENCODED =
            Pattern.compile("b64::((?:[A-Za-z0-9+/]{4})*+(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?)::46b");

    private final Batch batch;
    private final Map<String, Batch.Item> requests;
    private final Map<List<String>, String> names = new HashMap<>();
    private final Map<String, Batch.Item> captured = new HashMap<>();

    /** @param requests by their ids */
    Tags(Batch batch, Map<String, Batch.Item> requests) {
        this.batch = batch;
        this.requests = requests;
    }

    String translate(String text, String where) {
        String plain = VARIABLE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(Placeholder.of(Batch.variableName(found.group(1)
                        .replaceAll("\\[['\"]?(.*?)['\"]?]", ".$1")
                        .substring(1)))));
        return batch.translate(
                TAG.matcher(plain)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Placeholder.of(tag(found.group(1), arguments(found.group(2)))
                                        .orElseGet(() -> {
                                            batch.note(
                                                    where + " (" + found.group(1) + ")",
                                                    "its template tag has no equivalent, so it is a variable for you to define.");
                                            return found.group(1);
                                        })))),
                where);
    }

    /** Padded, since a tag may leave out its last arguments. */
    private static List<String> arguments(String text) {
        return Stream.concat(
                        ARGUMENT.matcher(text)
                                .results()
                                .map(found -> decoded(
                                        found.group(1) != null
                                                ? found.group(1).replace("\\'", "'")
                                                : found.group(2) != null ? found.group(2) : found.group())),
                        Stream.of("", "", ""))
                .toList();
    }

    private static String decoded(String argument) {
        Matcher encoded = ENCODED.matcher(argument);
        return encoded.matches()
                ? new String(Base64.getDecoder().decode(encoded.group(1)), StandardCharsets.UTF_8)
                : argument;
    }

    private Optional<String> tag(String name, List<String> arguments) {
        String first = arguments.get(0);
        return switch (name) {
            case "uuid" -> Optional.of("$uuid");
            case "now" ->
                Optional.ofNullable(
                        switch (first) {
                            case "", "iso-8601" -> "$isoTimestamp";
                            case "unix", "seconds", "s" -> "$timestamp";
                            default -> null;
                        });
            case "faker" ->
                Optional.of("$" + first)
                        .filter(made -> Scopes.builtIn().find(made).isPresent());
            case "response" -> capture(first, arguments.get(1), arguments.get(2).strip());
            default -> Optional.empty();
        };
    }

    private Optional<String> capture(String part, String id, String filter) {
        Batch.Item source = requests.get(id);
        if (source == null || !part.matches("body|header") || filter.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(names.computeIfAbsent(List.of(part, id, filter), key -> {
            String last = filter.replaceFirst("[^\\p{L}]+$", "").replaceFirst("(?s).*[^\\p{L}\\p{N}_-]", "");
            String stem = Batch.variableName((source.name() + "_" + last)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}]+", "_")
                    .replaceAll("^[_0-9]+", ""));
            String name = stem;
            for (int n = 2; captured.putIfAbsent(name, source) != null; n++) {
                name = stem + "_" + n;
            }
            Checks.Capture capture = new Checks.Capture(
                    name, part.equals("header") ? "header" : filter.startsWith("$") ? "json" : "xpath", filter);
            source.change(request -> request.withChecks(request.checks()
                    .withCaptures(Stream.concat(request.checks().captures().stream(), Stream.of(capture))
                            .toList())));
            return name;
        }));
    }

    /** Makes each request need those whose captures it uses, also through variables and its folders' settings. */
    void addNeeds() {
        Map<Batch.Folder, Request> settings = batch.settings();
        Map<String, List<String>> values = Stream.concat(
                        settings.values().stream().map(Request::variables), batch.environments().values().stream())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Field::name, Collectors.mapping(Field::value, Collectors.toList())));
        for (Batch.Item item : requests.values()) {
            Deque<String> texts = new ArrayDeque<>(inherited(item, settings).texts());
            Set<String> seen = new HashSet<>();
            while (!texts.isEmpty()) {
                Placeholder.in(texts.remove()).stream()
                        .map(Placeholder::name)
                        .filter(seen::add)
                        .forEach(name -> {
                            texts.addAll(values.getOrDefault(name, List.of()));
                            Batch.Item source = captured.get(name);
                            if (source != null && !reaches(source, item, new HashSet<>())) {
                                item.needs(source);
                            }
                        });
            }
        }
    }

    private static Request inherited(Batch.Item item, Map<Batch.Folder, Request> settings) {
        Request request = item.request().withHeaders(Field.active(item.request().headers()));
        for (Batch.Folder folder = item.folder(); folder != null; folder = folder.parent) {
            Request outer = settings.getOrDefault(folder, request);
            request = request.auth().isNone() ? request.withAuth(outer.auth()) : request;
            for (Field header : Field.active(outer.headers())) {
                request = request.withDefaultHeader(header.name(), header.value());
            }
        }
        return request;
    }

    private static boolean reaches(Batch.Item from, Batch.Item to, Set<Batch.Item> seen) {
        return from.equals(to) || (seen.add(from) && from.needed().stream().anyMatch(next -> reaches(next, to, seen)));
    }
}
