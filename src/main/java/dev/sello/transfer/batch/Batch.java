package dev.sello.transfer.batch;

import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an import has found so far: requests in order, what they share, and whatever could not carry over. */
public final class Batch {
    private static final Request NO_SETTINGS = Request.of("GET", "");

    public final Folder root = new Folder(null, "");
    public final Origins origins = new Origins();

    /** The variables that the scripts of the {@code .http} files read so far set. */
    public final Set<String> scriptedGlobals = new HashSet<>();

    private final List<Item> items = new ArrayList<>();
    private final Map<Folder, Request> settings = new LinkedHashMap<>();
    private final Map<Folder, Map<String, Field>> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, Field>> environments = new LinkedHashMap<>();

    private final Map<Path, Attachment> attachments = new LinkedHashMap<>();
    private final Notes notes = new Notes();
    private final boolean keepsAssets;

    public Batch() {
        this(false);
    }

    /** @param keepsAssets whether a recording's images, styles, fonts and scripts are wanted */
    public Batch(boolean keepsAssets) {
        this.keepsAssets = keepsAssets;
    }

    public boolean keepsAssets() {
        return keepsAssets;
    }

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

        /** Names this folder for a note. */
        public String label() {
            return parent == null ? "the collection" : parent.label(name);
        }
    }

    /** One request, which a later one may still change. It is compared by identity. */
    public static final class Item {
        private final Folder folder;
        private final String name;
        private final Set<Item> needed = new LinkedHashSet<>();
        private Request request;
        private String sourcePath = "";

        private Item(Folder folder, String name, Request request) {
            this.folder = folder;
            this.name = name;
            this.request = request;
        }

        public Folder folder() {
            return folder;
        }

        public String name() {
            return name;
        }

        public Request request() {
            return request;
        }

        /** The path, without an extension, by which the source's scripts run it. Empty if they cannot. */
        public String sourcePath() {
            return sourcePath;
        }

        public void cameFrom(String path) {
            sourcePath = path;
        }

        public void change(UnaryOperator<Request> change) {
            request = change.apply(request);
        }

        /** Has the other request sent first. */
        public void needs(Item other) {
            if (!other.equals(this)) {
                needed.add(other);
            }
        }

        public List<Item> needed() {
            return List.copyOf(needed);
        }
    }

    /** A request without a valid method is left out, so changing its item has no effect. */
    public Item add(Folder folder, String name, Request request) {
        Item item = new Item(folder, name, request);
        if (Request.isToken(request.method())) {
            items.add(item);
        } else {
            note(folder.label(name), "it has no valid method, so it was left out.");
        }
        return item;
    }

    /** Changes the folder's {@code sello.toml}. */
    public void configure(Folder folder, UnaryOperator<Request> change) {
        settings.put(folder, change.apply(settings.getOrDefault(folder, NO_SETTINGS)));
    }

    /** A variable of a folder, or of the root for the whole collection. Its value is translated. */
    public void define(Folder folder, Field variable) {
        put(variables.computeIfAbsent(folder, key -> new LinkedHashMap<>()), variable, folder.label());
    }

    /** A variable of an environment. Its value is translated. */
    public void define(String environment, Field variable) {
        put(
                environments.computeIfAbsent(environment, key -> new LinkedHashMap<>()),
                variable,
                "environment " + environment);
    }

    /** The last of a name wins, but one that is off never replaces one that is on. */
    private void put(Map<String, Field> rows, Field variable, String where) {
        Field row = variable.withName(variableName(variable.name())).withValue(translate(variable.value(), where));
        if (givesValue(row, where)) {
            rows.merge(row.name(), row, (old, next) -> old.active() && !next.active() ? old : next);
        }
    }

    /** {@code TOKEN: {{process.env.TOKEN}}} only passes a value on, and would be a cycle now that both names are one. */
    private boolean givesValue(Field variable, String where) {
        String itself = Placeholder.of(variable.name());
        if (variable.value().strip().equals(itself)) {
            return false;
        }
        if (variable.value().contains(itself)) {
            note(
                    variable.name() + " in " + where,
                    "its value uses a variable of the same name; rename one of the two.");
        }
        return true;
    }

    public void attach(Path relative, byte[] bytes) {
        attach(relative, bytes::clone);
    }

    public void attach(Path relative, Path source) {
        attach(relative, () -> Files.readAllBytes(source));
    }

    private void attach(Path relative, Attachment attachment) {
        if (relative.getRoot() != null || relative.normalize().startsWith("..")) {
            note(relative.toString(), "it is outside the folder, so it was not copied.");
        } else {
            attachments.put(relative.normalize(), attachment);
        }
    }

    /** Notes with the same text are counted together, so the particulars belong in {@code where}. */
    public void note(String where, String text) {
        notes.add(where, text);
    }

    public static String variableName(String name) {
        return name.strip().replaceAll("[^\\p{L}\\p{N}_.-]", "_").replaceFirst("^([.-]|$)", "_$1");
    }

    public String translate(String text, String where) {
        return Templates.translate(text, where, notes);
    }

    /** Scripts and checks stay as they are. */
    public Request translate(Request request, String where) {
        Request translated = request.mapTexts(text -> translate(text, where));
        return translated.withVariables(translated.variables().stream()
                .filter(row -> givesValue(row, where))
                .toList());
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    /** Each folder's settings with its variables, the root's first. */
    public Map<Folder, Request> settings() {
        Map<Folder, Request> all = new LinkedHashMap<>(Map.of(root, NO_SETTINGS));
        all.putAll(settings);
        variables.forEach((folder, rows) -> {
            Request own = all.getOrDefault(folder, NO_SETTINGS);
            all.put(
                    folder,
                    own.withVariables(Stream.concat(own.variables().stream(), rows.values().stream())
                            .toList()));
        });
        return all;
    }

    public Map<String, List<Field>> environments() {

        Map<String, List<Field>> all = new LinkedHashMap<>();
        environments.forEach((name, rows) -> all.put(name, List.copyOf(rows.values())));
        return all;
    }

    public Map<Path, Attachment> attachments() {
        return Collections.unmodifiableMap(attachments);
    }

    /** One line for each kind of note. */
    public List<String> notes() {
        return notes.summary();
    }
}
