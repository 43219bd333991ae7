package dev.sello.transfer.insomnia;

import dev.sello.auth.NoAuth;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.transfer.batch.Batch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads an Insomnia export of version 4 or 5. */
public final class InsomniaImporter {
    private final Batch batch;
    private final Map<String, Batch.Item> byId = new LinkedHashMap<>();
    private final Tags tags;
    /** A tag may name a request further down, so templates are read once all requests are known. */
    private final List<Runnable> later = new ArrayList<>();

    private final Set<String> inEnvironments = new HashSet<>();

    public InsomniaImporter(Batch batch) {
        this.batch = batch;
        tags = new Tags(batch, byId);
    }

    public void read(Tree file, Place place, Batch.Folder folder) {
        if (file.text("type").contains(".insomnia.rest/5")) {
            Tree base = file.get("environments");
            later.add(() -> define(base.get("data"), "", folder.label(), row -> batch.define(folder, row)));
            base.get("subEnvironments").items().forEach(this::addEnvironment);
            addCollection(Entry.nested(file.get("collection")), file.get("meta").text("description"), folder);
        } else if (file.text("__export_format").equals("4")) {
            readResources(file.get("resources").items(), folder);
        } else {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "This is not an Insomnia export of version 4 or 5.",
                    "Export it again from Insomnia.");
        }
        later.forEach(Runnable::run);
        tags.addNeeds();
    }

    private void readResources(List<Tree> resources, Batch.Folder top) {
        Map<String, List<Tree>> byParent = resources.stream()
                .collect(Collectors.groupingBy(one -> one.text("parentId"), LinkedHashMap::new, Collectors.toList()));
        List<Tree> workspaces = resources.stream()
                .filter(one -> one.text("_type").equals("workspace"))
                .toList();
        for (Tree workspace : workspaces) {
            addWorkspace(
                    Entry.listed(byParent, workspace.text("_id"), 0),
                    workspace.text("description"),
                    workspaces.size() == 1 ? top : new Batch.Folder(top, workspace.text("name")));
        }
        // An export of single requests may lack their parents.
        Set<String> ids = resources.stream().map(one -> one.text("_id")).collect(Collectors.toSet());
        List.copyOf(byParent.keySet()).stream()
                .sorted(Comparator.comparing(ids::contains))
                .forEach(parent -> addWorkspace(Entry.listed(byParent, parent, 0), "", top));
        resources.stream()
                .filter(one -> one.text("_type").equals("unit_test"))
                .forEach(test -> batch.note(test.text("name"), "a unit test does not carry over."));
    }

    private void addWorkspace(List<Entry> entries, String description, Batch.Folder folder) {
        entries.stream().filter(Entry::isEnvironment).forEach(base -> {
            later.add(() -> define(base.data().get("data"), "", folder.label(), row -> batch.define(folder, row)));
            base.children().forEach(environment -> addEnvironment(environment.data()));
        });
        addCollection(entries.stream().filter(entry -> !entry.isEnvironment()).toList(), description, folder);
    }

    private void addEnvironment(Tree environment) {
        String name = environment.text("name");
        later.add(() -> define(environment.get("data"), "", "environment " + name, row -> {
            inEnvironments.add(row.name());
            batch.define(name, row);
        }));
    }

    private void addCollection(List<Entry> entries, String description, Batch.Folder folder) {
        if (!entries.isEmpty()) {
            batch.configure(
                    folder,
                    own -> own.withDescription(description.isBlank() ? own.description() : description.strip())
                            .withOptions(own.options().with(RequestOption.FOLLOW_REDIRECTS, List.of("true"))));
            addAll(entries, folder, false);
        }
    }

    private void addAll(List<Entry> entries, Batch.Folder folder, boolean inheritsAuth) {
        for (Entry entry : entries) {
            String where = folder.label(entry.name());
            EntryReader reader = new EntryReader(entry, batch, tags, where);
            UnaryOperator<Request> tidy = request ->
                    !inheritsAuth && request.auth().equals(NoAuth.AUTH) ? request.withAuth(Auth.NONE) : request;
            if (entry.isFolder()) {
                Batch.Folder child = new Batch.Folder(folder, entry.name());
                later.add(() -> {
                    batch.configure(child, own -> tidy.apply(reader.shared(own)));
                    define(entry.data().get("environment"), "", where, row -> defineInFolder(child, row));
                });
                addAll(
                        entry.children(),
                        child,
                        inheritsAuth
                                || !entry.data()
                                        .get("authentication")
                                        .text("type")
                                        .isEmpty());
            } else if (entry.isHttp() || entry.isWebSocket()) {
                Request start =
                        Request.of(entry.isWebSocket() ? "GET" : entry.data().text("method"), "");
                Batch.Item item = batch.add(folder, entry.name(), start);
                byId.put(byId.containsKey(entry.id()) ? entry.id() + " " + byId.size() : entry.id(), item);
                later.add(() -> {
                    Request read = tidy.apply(entry.isWebSocket() ? reader.socket(start) : reader.request(start));
                    item.change(known -> read.withChecks(known.checks()));
                });
            } else {
                batch.note(where, "it is not an HTTP request, so it was left out.");
            }
        }
    }

    private void defineInFolder(Batch.Folder folder, Field row) {
        batch.define(folder, row);
        if (inEnvironments.contains(row.name())) {
            batch.note(folder.label(row.name()), "an environment defines it too, and now wins over the folder.");
        }
    }

    /** A nested value is named by its path. */
    private void define(Tree value, String path, String where, Consumer<Field> into) {
        String prefix = path.isEmpty() ? "" : path + ".";
        value.members().forEach((name, member) -> define(member, prefix + name, where, into));
        List<Tree> items = value.items();
        for (int i = 0; i < items.size(); i++) {
            define(items.get(i), prefix + i, where, into);
        }
        if (!path.isEmpty() && !value.isObject() && items.isEmpty()) {
            into.accept(Field.of(path, tags.translate(value.text(), where)));
        }
    }
}
