package dev.sello.transfer.postman;

import dev.sello.auth.NoAuth;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.request.Scripts;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.batch.Requests;
import dev.sello.transfer.batch.Sockets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads Postman collections, versions 2.0 and 2.1, and environments. */
public final class PostmanImporter {
    private static final Pattern SUGAR = Pattern.compile(
            "(?<!_|\\blodash)\\.(none|average|camelize|dasherize|spacify|titleize|ordinalize|isEven|isOdd|isBlank|sample|unique)\\(");

    private static final Pattern WORDING = Pattern.compile("\\.throws?\\(\\s*[\"'`/]expected ");

    private final Batch batch;
    private final Set<String> collectionNames = new HashSet<>();
    private final Set<String> globals;
    private final ScriptedNames scripted;

    /** What an item gets from the folders above it. */
    private record Inherited(Auth auth, boolean keepsBody) {
        Inherited with(Tree item, Auth own) {
            Tree pruning = item.get("protocolProfileBehavior", "disableBodyPruning");
            return new Inherited(own.isNone() ? auth : own, pruning.isPresent() ? pruning.isTrue() : keepsBody);
        }

        /** Saying "none" is needed only where there is something to switch off. */
        Auth toWrite(Auth own) {
            return own.kind() instanceof NoAuth && (auth.isNone() || auth.kind() instanceof NoAuth) ? Auth.NONE : own;
        }
    }

    public PostmanImporter(Batch batch) {
        this.batch = batch;
        scripted = new ScriptedNames(batch);
        globals = new LinkedHashSet<>(batch.settings()
                .getOrDefault(batch.root, Request.of("GET", ""))
                .options()
                .list(RequestOption.POSTMAN_GLOBALS));
    }

    public void read(Tree file, Place place, Batch.Folder folder) {
        Tree root = file.get("collection").or(file.get("environment")).or(file);
        if (root.get("item").isPresent()) {
            variables(root).forEach(row -> batch.define(folder, row));
            variables(root).forEach(row -> collectionNames.add(row.name()));
            variables(root).forEach(this::noteOddName);
            variables(root).forEach(row -> globals.remove(Batch.variableName(row.name())));
            listGlobals();
            scripted.readCollection(root);
            batch.note(
                    folder.label(),
                    "after a redirect Sello sends no Referer, and on a 301 or 302 it keeps a PUT, PATCH or DELETE, which Postman turns into a GET.");
            readFolder(root, folder, "the collection", new Inherited(Auth.NONE, false), PostmanOptions.DEFAULTS);
            scripted.noteClashes();
        } else if (root.get("values").isPresent()) {
            readEnvironment(root);
            scripted.noteClashes();
        } else {
            throw new Failure(
                    Kind.FILE,
                    place.at(1, 1),
                    "This is neither a Postman collection of version 2.0 or 2.1, nor an environment.",
                    "Export it again as Collection v2.1.");
        }
    }

    private void readEnvironment(Tree root) {
        for (Tree item : root.get("values").items()) {
            Field row = variable(item);
            noteOddName(row);
            if (!row.active()) {
                batch.note("environment " + root.text("name") + ", " + row.name(), "it is off, so it was left out.");
            } else if (root.text("_postman_variable_scope").equals("globals")) {
                defineGlobal(row);
            } else {
                batch.define(root.text("name"), row);
            }
        }
    }

    private void noteOddName(Field row) {
        String placeholder = "{{" + row.name() + "}}";
        if (!row.name().isEmpty()
                && !row.name().startsWith("$")
                && Placeholder.in(new Batch().translate(placeholder, "")).isEmpty()) {
            batch.note(
                    "the variable " + row.name(),
                    "a placeholder cannot hold its name, so one that spells it this way is sent as text.");
        }
    }

    private static Field variable(Tree item) {
        Field row = Requests.row(item, item.get("key").isPresent() ? "key" : "id");
        return row.withSecret(row.secret() || item.text("type").equals("secret"));
    }

    private static List<Field> variables(Tree owner) {
        return owner.get("variable").items().stream()
                .map(PostmanImporter::variable)
                .filter(row -> row.active() && !row.name().isEmpty())
                .toList();
    }

    /** Postman's runner reads no variables below the collection's, so these must not hide one of those. */
    private List<Field> innerVariables(Tree owner) {
        return variables(owner).stream()
                .filter(row -> !collectionNames.contains(row.name()))
                .toList();
    }

    private void readFolder(Tree source, Batch.Folder folder, String where, Inherited outer, RequestOptions defaults) {
        Consumer<String> note = text -> batch.note(where, text);
        Auth auth = PostmanAuth.read(source.get("auth"), note);
        Auth written = batch.translate(Request.of("GET", "").withAuth(outer.toWrite(auth)), where)
                .auth();
        RequestOptions options = PostmanOptions.read(source, note).over(defaults);
        Scripts scripts = scripts(source, note);
        String description = description(source.get("info", "description").or(source.get("description")));
        batch.configure(
                folder,
                settings -> settings.withAuth(written)
                        .withOptions(options.over(settings.options()))
                        .withScripts(scripts)
                        .withDescription(description));
        Inherited inherited = outer.with(source, auth);
        for (Tree item : source.get("item").isObject()
                ? List.of(source.get("item"))
                : source.get("item").items()) {
            if (item.get("item").isPresent()) {
                Batch.Folder child = new Batch.Folder(folder, item.text("name"));
                innerVariables(item).forEach(row -> batch.define(child, row));
                readFolder(item, child, folder.label(child.name), inherited, RequestOptions.NONE);
            } else {
                readRequest(item, folder, inherited);
            }
        }
    }

    private void readRequest(Tree item, Batch.Folder folder, Inherited outer) {
        Tree source = item.get("request");
        Tree url = source.isObject() ? source.get("url") : source;
        String where = folder.label(item.text("name"));
        Consumer<String> note = text -> batch.note(where, text);
        Auth auth = PostmanAuth.read(source.get("auth"), note);
        Inherited inherited = outer.with(item, auth);
        Request request = Request.of(source.text("method").isEmpty() ? "GET" : source.text("method"), "")
                .withTarget(PostmanUrls.read(url))
                .withHeaders(headers(source.get("header")))
                .withAuth(outer.toWrite(auth))
                .withOptions(PostmanOptions.read(item, note))
                .withScripts(scripts(item, note))
                .withDescription(description(source.get("description").or(item.get("description"))));
        Tree body = source.get("body");
        if (!body.get("disabled").isTrue()
                && (inherited.keepsBody()
                        || request.isWebSocket()
                        || !request.method().matches("GET|HEAD|COPY|PURGE|UNLOCK"))) {
            request = Sockets.withBodyAsMessage(PostmanBodies.read(request, body, note));
        } else if (!PostmanBodies.read(request, body, unused -> {}).equals(request)) {
            note.accept("Postman does not send its body, so that was left out.");
        }
        if (!item.get("response").items().isEmpty()) {
            note.accept("its example responses do not carry over.");
        }
        request = scripted.withOwnPathValues(request, variables(url));
        request = Requests.withPathParameters(PostmanAuth.withoutReplaced(request, inherited.auth()), variables(url));
        // An empty path variable is left undefined, or DELETE /pets/:id would go to /pets/.
        request = request.withVariables(Stream.concat(
                        request.variables().stream()
                                .map(row -> row.withActive(!row.value().isEmpty())),
                        innerVariables(item).stream().map(row -> row.withName(Batch.variableName(row.name()))))
                .toList());
        if (request.variables().stream().anyMatch(row -> !row.active())) {
            note.accept("a variable in its path has no value, so it is not sent until you give one.");
        }
        PostmanUrls.noteSpelling(request.url(), note);
        if (PostmanUrls.hasEmptyQuery(url)) {
            note.accept("its query is empty, so the ? that Postman sends is left out.");
        }
        batch.add(folder, item.text("name"), batch.translate(request, where));
    }

    private static List<Field> headers(Tree headers) {
        if (headers.value() instanceof String lines) {
            return lines.lines()
                    .filter(line -> line.contains(":"))
                    .map(line -> line.split(":", 2))
                    .map(halves -> new Field(
                            halves[0].replaceFirst("^\\s*//", "").strip(),
                            halves[1].strip(),
                            !halves[0].strip().startsWith("//"),
                            false))
                    .toList();
        }
        return Requests.rows(headers, "key").stream()
                .filter(row -> !row.name().isEmpty())
                .toList();
    }

    private static String description(Tree description) {
        return (description.isObject() ? description.text("content") : description.text()).strip();
    }

    private static Scripts scripts(Tree owner, Consumer<String> note) {
        if (owner.get("event").items().stream()
                .anyMatch(event -> !event.get("script", "packages").members().isEmpty())) {
            note.accept("the packages that its scripts load do not carry over.");
        }

        if (SUGAR.matcher(script(owner, "prerequest") + script(owner, "test")).find()) {
            note.accept(
                    "its script seems to use Sugar's methods on lists, texts or numbers, which Sello does not offer.");
        }
        if (WORDING.matcher(script(owner, "test")).find()) {
            note.accept("its script tests the wording of a failed assertion, and Sello's wording differs.");
        }
        return Scripts.NONE
                .with(Scripts.Phase.BEFORE, script(owner, "prerequest"))
                .with(Scripts.Phase.AFTER, script(owner, "test"));
    }

    static String script(Tree owner, String listen) {
        Tree events = owner.get("event");
        List<String> sources = (events.isObject() ? List.of(events) : events.items())
                .stream()
                        .filter(event -> event.text("listen").equals(listen)
                                && !event.get("disabled").isTrue())
                        .map(event ->
                                event.get("script").isObject() ? event.get("script", "exec") : event.get("script"))
                        .map(exec -> exec.value() instanceof List
                                ? exec.items().stream().map(Tree::text).collect(Collectors.joining("\n"))
                                : exec.text())
                        .map(source -> source.replaceAll("\r\n?", "\n").stripTrailing())
                        .filter(source -> !source.isEmpty())
                        .toList();
        // Each had a scope of its own.
        return sources.size() == 1
                ? sources.get(0)
                : sources.stream().map(source -> "{\n" + source + "\n}").collect(Collectors.joining("\n"));
    }

    /** A collection's variable wins over a global, whichever file is read first. */
    private void defineGlobal(Field row) {
        if (batch.settings().getOrDefault(batch.root, Request.of("GET", "")).variables().stream()
                .noneMatch(known -> known.name().equals(Batch.variableName(row.name())))) {
            batch.define(batch.root, row);
            globals.add(Batch.variableName(row.name()));
            listGlobals();
        }
    }

    private void listGlobals() {
        batch.configure(
                batch.root,
                settings -> settings.withOptions(
                        globals.isEmpty()
                                ? settings.options().without(RequestOption.POSTMAN_GLOBALS)
                                : settings.options().with(RequestOption.POSTMAN_GLOBALS, List.copyOf(globals))));
    }

    /** Several collections need a folder each, since each has its own auth, variables and scripts. */
    public static boolean areOneCollection(List<Path> files) {
        Pattern items = Pattern.compile("\"item\"\\s*:");
        return files.stream()
                        .filter(file -> items.matcher(TextFile.read(file, Documents.MAX_MEBIBYTES)
                                        .text())
                                .find())
                        .limit(2)
                        .count()
                < 2;
    }
}
