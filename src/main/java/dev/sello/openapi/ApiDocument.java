package dev.sello.openapi;

import dev.sello.platform.files.FileStamp;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An OpenAPI 3 or Swagger 2 document as one tree, in which references to other files have become local. */
public final class ApiDocument {
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");
    private static final int MOST_HOPS = 32;

    private final Tree root;
    private final Place place;
    private final Map<String, Problem> notes;
    private final Map<Path, FileStamp> stamps;
    private long lookedNanos = System.nanoTime();
    private final List<Operation> operations = new ArrayList<>();

    private ApiDocument(Tree root, Place place, Map<String, Problem> notes, Map<Path, FileStamp> stamps) {
        if (!root.text("openapi").startsWith("3") && !root.text("swagger").startsWith("2")) {
            throw new Failure(
                    Kind.FILE,
                    place.at(1, 1),
                    "This is neither OpenAPI 3 nor Swagger 2.",
                    "It needs an openapi or swagger key with its version.");
        }
        this.root = root;
        this.place = place;
        this.notes = notes;
        this.stamps = stamps;
        String paths = target("/paths");
        at(paths).members().keySet().stream()
                .filter(path -> !path.startsWith("x-"))
                .forEach(path -> addOperations(path, target(paths + Pointers.step(path))));
    }

    public static ApiDocument read(Path file) {
        Bundle bundle = new Bundle(file);
        return gathered(bundle, bundle.parse(file), Place.of(file));
    }

    /** Other files are followed only if the place is a file, and only inside its git repository, or else its folder. */
    public static ApiDocument of(Tree parsed, Place place) {
        return isFile(place)
                ? gathered(new Bundle(Path.of(place.file())), parsed, place)
                : new ApiDocument(parsed, place, Map.of(), Map.of());
    }

    private static boolean isFile(Place place) {
        try {
            return Files.isRegularFile(Path.of(place.file()));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static ApiDocument gathered(Bundle bundle, Tree parsed, Place place) {
        return new ApiDocument(bundle.gather(parsed), place, bundle.notes(), bundle.stamps());
    }

    private void addOperations(String path, String itemPointer) {
        Tree item = at(itemPointer);
        for (String method : item.members().keySet()) {
            if (METHODS.contains(method)) {
                String pointer = target(itemPointer + Pointers.step(method));
                Tree definition = at(pointer);
                operations.add(new Operation(method, path, definition.text("operationId"), item, definition, pointer));
            }
        }
    }

    public Tree root() {
        return root;
    }

    public Place place() {
        return place;
    }

    /** In the document's order. */
    public List<Operation> operations() {
        return Collections.unmodifiableList(operations);
    }

    /** The references to other files that were not followed, and why. */
    public List<Problem> notes() {
        return List.copyOf(notes.values());
    }

    /** What a node's references lead to: the node itself if it has none, and an absent value if they lead nowhere. */
    public Tree resolve(Tree start) {
        Tree node = start;
        for (int hops = 0; node.get("$ref").value() instanceof String reference; hops++) {
            node = reference.startsWith("#") && hops < MOST_HOPS ? at(Pointers.of(reference)) : new Tree(null);
        }
        return node;
    }

    Tree at(String pointer) {
        return Pointers.follow(root, pointer);
    }

    /** Where the local references at that pointer lead. */
    String target(String start) {
        String pointer = start;
        for (int hops = 0; hops < MOST_HOPS && at(pointer).text("$ref").startsWith("#"); hops++) {
            pointer = Pointers.of(at(pointer).text("$ref"));
        }
        return pointer;
    }

    /** Each hundred files put off the next look by a tenth of a second, or a run would spend its time on looking. */
    boolean isCurrent() {
        long now = System.nanoTime();
        if (now - lookedNanos < stamps.size() / 100 * 100_000_000L) {
            return true;
        }
        lookedNanos = now;
        return stamps.entrySet().stream()
                .allMatch(file -> FileStamp.of(file.getKey()).equals(file.getValue()));
    }

    /** Why the reference leads nowhere. */
    Problem unfollowed(String reference) {
        return notes.getOrDefault(
                reference,
                new Problem(Kind.FILE, place, "The reference " + reference + " is not in the OpenAPI document.", ""));
    }
}
