package dev.sello.transfer.batch;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What an import has found so far: requests in order, environments, and whatever could not carry over. */
public final class Batch {
    private static final Pattern BRACES = Pattern.compile("\\{\\{(?!!)\\s*([^{}\\n]{1,200}?)\\s*}}");

    private final List<Item> items = new ArrayList<>();
    private final Map<String, Map<String, String>> environments = new LinkedHashMap<>();
    private final Map<String, String> shared = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A folder. Two of the same name are still two, so it is compared by identity. */
    public static final class Folder {
        public final @Nullable Folder parent;
        public final String name;

        public Folder(@Nullable Folder parent, String name) {
            this.parent = parent;
            this.name = name;
        }

        /** Names something in this folder for a note. */
        public String label(String child) {
            return parent == null ? child : parent.label(name) + "/" + child;
        }
    }

    /** One request. Its description becomes a comment. */
    public record Item(Folder folder, String name, String description, Request request) {}

    public final Folder root = new Folder(null, "");

    /** Adds a request whose text is in another tool's template syntax. The defaults are its variables, where it uses them. */
    public void addTemplate(
            Folder folder, String name, String description, Request request, Map<String, String> defaults) {
        String where = folder.label(name);
        Map<String, String> translated = new LinkedHashMap<>();
        defaults.forEach((variable, value) -> translated.put(variableName(variable), value));
        add(folder, name, description, withUsed(request.mapTexts(text -> translate(text, where)), translated, where));
    }

    public void add(Folder folder, String name, String description, Request request) {
        if (!Request.isToken(request.method())) {
            note(folder.label(name), "it has no valid method, so it was left out.");
            return;
        }
        items.add(new Item(folder, name, description, request));
    }

    public void note(String where, String text) {
        notes.add(where + ": " + text);
    }

    /** A variable of the whole collection, which any environment overrides. */
    public void share(String name, String value) {
        shared.put(variableName(name), value);
    }

    public Map<String, String> environment(String name) {
        return environments.computeIfAbsent(name, key -> new LinkedHashMap<>());
    }

    public static String variableName(String name) {
        return name.strip().replaceAll("[^\\p{L}\\p{N}_.-]", "_").replaceFirst("^([.-]|$)", "_$1");
    }

    public String translate(String text, String where) {
        return BRACES.matcher(text).replaceAll(match -> {
            String name = match.group(1);
            if (Scopes.builtIn().find(name).isPresent()
                    && !Placeholder.in(match.group()).isEmpty()) {
                return Matcher.quoteReplacement(Placeholder.of(name));
            }
            String outside = name.replaceFirst("^(process\\.env\\.|\\$env\\.|\\$(dotenv|processEnv)\\s+%?)", "");
            if (!outside.equals(name)) {
                note(where, "it takes " + outside + " from .env, or from the process environment with --process-env.");
            } else if (name.startsWith("$") || name.matches(".*\\.(response|request)\\.(body|headers)\\b.*")) {
                note(where, "{{" + name + "}} has no equivalent, so it is a variable for you to define or capture.");
            } else if (!name.matches("[\\p{L}\\p{N}_.$ :/@-]+")) {
                return Matcher.quoteReplacement(match.group());
            }
            return Matcher.quoteReplacement(Placeholder.of(variableName(outside.replaceFirst("^\\$", ""))));
        });
    }

    private Request withUsed(Request request, Map<String, String> available, String where) {
        List<Field> rows = new ArrayList<>(request.variables());
        Set<String> seen = Field.active(rows).stream().map(Field::name).collect(Collectors.toSet());
        Deque<String> texts = new ArrayDeque<>(request.texts());
        while (!texts.isEmpty()) {
            for (Placeholder used : Placeholder.in(texts.remove())) {
                if (!used.escaped() && available.containsKey(used.name()) && seen.add(used.name())) {
                    String value = translate(available.getOrDefault(used.name(), ""), where);
                    rows.add(new Field(used.name(), value, true, SecretNames.isName(used.name())));
                    texts.add(value);
                }
            }
        }
        return request.withVariables(rows);
    }

    /**
     * A request's own variables win over {@code .env}. So a shared variable goes into the requests that use it only if no
     * environment overrides it, and otherwise into the base {@code .env}.
     */
    public List<Item> items() {
        Map<String, String> inRequests = new LinkedHashMap<>(shared);
        inRequests.keySet().removeAll(overridden());
        return items.stream()
                .map(item -> new Item(
                        item.folder,
                        item.name,
                        item.description,
                        withUsed(item.request, inRequests, item.folder.label(item.name))))
                .toList();
    }

    private Set<String> overridden() {
        return environments.values().stream()
                .flatMap(values -> values.keySet().stream())
                .map(Batch::variableName)
                .collect(Collectors.toSet());
    }

    /** The values of each environment, and under the empty name those of the base file. */
    public Map<String, Map<String, String>> environmentValues() {
        Map<String, Map<String, String>> all = new LinkedHashMap<>();
        Map<String, String> base = new LinkedHashMap<>(shared);
        base.keySet().retainAll(overridden());
        if (!base.isEmpty()) {
            all.put("", flatten(base, "the collection"));
        }
        environments.forEach(
                (name, values) -> all.put(name.isEmpty() ? "imported" : name, flatten(values, "environment " + name)));
        return all;
    }

    /** A value from {@code .env} is never expanded again, so what it refers to is filled in now. */
    private Map<String, String> flatten(Map<String, String> values, String where) {
        Map<String, String> known = new HashMap<>(shared);
        values.forEach((name, value) -> known.put(variableName(name), value));
        Scope scope = Scopes.rows(known.entrySet().stream()
                .map(entry -> Field.of(entry.getKey(), translate(entry.getValue(), where)))
                .toList());
        Map<String, String> flat = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            try {
                flat.put(
                        variableName(name),
                        new Resolver(scope, names -> new Problem(Kind.VARIABLE, "", "")).text(translate(value, where)));
                if (value.contains("{{$")) {
                    note(where, name + " was new for each send, and is now fixed.");
                }
            } catch (Failure unresolved) {
                flat.put(variableName(name), value);
                note(where, name + " refers to a variable that is not defined there, and stays as text.");
            }
        });
        return flat;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
