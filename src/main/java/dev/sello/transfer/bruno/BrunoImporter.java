package dev.sello.transfer.bruno;

import dev.sello.auth.NoAuth;
import dev.sello.platform.text.JsonOrYaml;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.request.Target;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.batch.Requests;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a Bruno collection, in {@code .bru} or YAML files. */
public final class BrunoImporter {
    private static final String EXTENSIONS = "bru|ya?ml";
    private static final Set<String> SETTINGS_FILES = Set.of("collection", "opencollection", "folder");

    private final Batch batch;
    private final Set<String> inEnvironments = new HashSet<>();
    private final QueryValues queryValues = new QueryValues();
    private final EmptyValues emptyValues = new EmptyValues();
    private final PathValues pathValues = new PathValues();
    private LocalModules modules;

    private record Child(Path path, Tree content) {
        long sequence() {
            return content.get("info", "seq").number(Long.MAX_VALUE);
        }

        String name(String fallback) {
            return content.get("info", "name").or(new Tree(fallback)).text();
        }
    }

    public BrunoImporter(Batch batch) {
        this.batch = batch;
        modules = new LocalModules(null, batch);
    }

    public void readSingle(String text, Place place) {
        Tree file = text.stripLeading().matches("(?s)[\\w:-]+(?<!:)\\s*\\{.*")
                ? BruFile.parse(text, place)
                : JsonOrYaml.parse(text, place);
        String name = file.get("info", "name").text();
        readRequest(file, name.isBlank() ? "request" : name, batch.root, Inherited.NOTHING, true);
    }

    public void readCollection(Path root) {

        modules = new LocalModules(root, batch);
        if (Files.isDirectory(root.resolve("environments"))) {
            Documents.children(root.resolve("environments")).stream()
                    .filter(file -> Documents.hasExtension(file, EXTENSIONS))
                    .forEach(this::readEnvironment);
        }
        readFolder(root, "", settingsOf(root), batch.root, Inherited.NOTHING);
        batch.configure(
                batch.root,
                settings -> modules.addTo(settings).withOptions(BrunoOptions.followingRedirects(settings.options())));
        pathValues.protect();
        readDotenv(root.resolve(EnvFiles.BASE));
    }

    /** Its values are what Bruno calls {@code process.env}. A link could lead to any file of the computer. */
    private void readDotenv(Path file) {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            EnvDocument dotenv = EnvDocument.read(file);
            dotenv.warnings().forEach(warning -> batch.note(String.valueOf(warning.place()), warning.message()));
            dotenv.entries()
                    .forEach(entry -> batch.define(
                            batch.root,
                            Field.of(entry.key(), entry.value().text()).withSecret(true)));
        }
    }

    private Tree parse(Path file) {
        String text = Documents.text(file, batch);
        return Documents.hasExtension(file, "bru")
                ? BruFile.parse(text, Place.of(file))
                : JsonOrYaml.parse(text, Place.of(file));
    }

    private Tree settingsOf(Path folder) {
        return Documents.children(folder).stream()
                .filter(file ->
                        Documents.hasExtension(file, EXTENSIONS) && SETTINGS_FILES.contains(Documents.stem(file)))
                .findFirst()
                .map(this::parse)
                .orElse(new Tree(null));
    }

    private void readEnvironment(Path file) {
        String environment = Documents.stem(file);
        for (Tree variable : parse(file).get("variables").items()) {
            Field row = Requests.row(variable, "name");
            Differences.inVariable(variable, text -> batch.note("environment " + environment, text));
            if (variable.get("secret").isTrue()) {
                batch.note(
                        row.name() + " in the environment " + environment,
                        "Bruno keeps this secret outside the collection; set it with sello env set.");
                batch.define(environment, row.withValue("").withSecret(true));
            } else if (row.active()) {
                inEnvironments.add(row.name());
                learn(row);
                batch.define(environment, MadeUpValues.translate(row));
            } else {
                batch.note(row.name() + " in the environment " + environment, "it is off, so it was left out.");
            }
        }
    }

    /** Folders come before requests, as in Bruno's runner. */
    private void readFolder(Path path, String directory, Tree settings, Batch.Folder folder, Inherited above) {
        Inherited inherited = configure(folder, settings, above);
        List<Path> children = Documents.children(path);
        for (Child child : inBrunosOrder(children.stream()
                .filter(Files::isDirectory)
                .filter(child -> folder.parent != null || !Documents.name(child).equals("environments"))
                .map(child -> new Child(child, settingsOf(child)))
                .toList())) {
            readFolder(
                    child.path(),
                    directory + Documents.name(child.path()) + "/",
                    child.content(),
                    new Batch.Folder(folder, child.name(Documents.name(child.path()))),
                    inherited);
        }
        children.stream()
                .filter(child ->
                        Documents.hasExtension(child, EXTENSIONS) && !SETTINGS_FILES.contains(Documents.stem(child)))
                .flatMap(this::readable)
                .sorted(Comparator.comparingLong(Child::sequence))
                .forEachOrdered(child -> readRequest(
                                child.content(), child.name(Documents.stem(child.path())), folder, inherited, false)
                        .ifPresent(item -> item.cameFrom(directory + Documents.stem(child.path()))));
    }

    /** Bruno runs a collection without the files that it cannot read. */
    private Stream<Child> readable(Path file) {
        try {
            return Stream.of(new Child(file, parse(file)));
        } catch (Failure broken) {
            batch.note(
                    String.valueOf(broken.problem().place()),
                    "the file was left out. " + broken.problem().message());
            return Stream.empty();
        }
    }

    /** Folders go by name, and then each that has a number moves to that position. */
    private static List<Child> inBrunosOrder(List<Child> folders) {
        List<List<Child>> positions = new ArrayList<>();
        List<Child> byName = folders.stream()
                .sorted(Comparator.comparing(
                        child -> child.name(Documents.name(child.path())), String.CASE_INSENSITIVE_ORDER))
                .toList();
        Map<Long, List<Child>> numbered = new TreeMap<>();
        for (Child child : byName) {
            if (child.sequence() > 0 && child.sequence() < Long.MAX_VALUE) {
                numbered.computeIfAbsent(child.sequence(), number -> new ArrayList<>())
                        .add(child);
            } else {
                positions.add(List.of(child));
            }
        }
        numbered.forEach((number, group) -> positions.add((int) Math.min(number - 1, positions.size()), group));
        return positions.stream().flatMap(List::stream).toList();
    }

    private Inherited configure(Batch.Folder folder, Tree file, Inherited above) {
        String where = folder.label();
        Tree shared = file.get("request");
        if (BrunoRuntime.script(shared, "before-request").contains("req.setBody(")) {
            batch.note(
                    where,
                    "where its script gives a request its only body, Sello adds a Content-Type and bru does not.");
        }
        List<Field> variables = Requests.rows(shared.get("variables"), "name");
        variables.forEach(row -> batch.define(folder, MadeUpValues.translate(row)));
        variables.forEach(this::learn);
        Auth auth = BrunoAuth.read(shared.get("auth"), text -> batch.note(where, text));
        boolean unknown =
                auth.equals(Auth.NONE) && !BrunoAuth.type(shared.get("auth")).matches("|none|inherit");
        batch.configure(
                folder,
                blank -> finish(
                        BrunoRuntime.addTo(blank, shared, true)
                                .withHeaders(above.ownHeaders(shared))
                                .withAuth(unknown && above.hasAuth() ? NoAuth.AUTH : auth),
                        file,
                        where));
        return above.below(shared, folder.parent == null ? List.of() : variables);
    }

    private Optional<Batch.Item> readRequest(
            Tree file, String name, Batch.Folder folder, Inherited above, boolean alone) {
        String where = folder.label(name);
        Consumer<String> note = text -> batch.note(where, text);
        boolean socket = file.get("websocket").isObject();
        Tree call = file.get("http").or(file.get("graphql")).or(file.get("websocket"));
        String method = socket ? "GET" : call.text("method");
        if (!call.isObject() || !Request.isToken(method)) {
            note.accept("it is not an HTTP request, so it was left out.");
            return Optional.empty();
        }
        Map<Boolean, List<Field>> params = call.get("params").items().stream()
                .collect(Collectors.partitioningBy(
                        row -> row.text("type").equals("path"),
                        Collectors.mapping(row -> Requests.row(row, "name"), Collectors.toList())));
        Auth auth = BrunoAuth.read(call.get("auth"), note);
        boolean refuses = auth.equals(Auth.NONE)
                && above.hasAuth()
                && !BrunoAuth.type(call.get("auth")).equals("inherit");
        RequestOptions options = BrunoOptions.of(file.get("settings"));
        Request request = Request.of(method, "")
                .withTarget(new Target(
                        call.text("url"),
                        List.of(),
                        params.getOrDefault(false, List.of()).stream()
                                .filter(row -> !row.active())
                                .toList()))
                .withHeaders(above.yieldingTo(call.get("auth"), above.ownHeaders(call)))
                .withAuth(refuses ? NoAuth.AUTH : auth)
                .withOptions(alone ? BrunoOptions.followingRedirects(options) : options);
        request = socket
                ? BrunoMessages.addTo(request, call.get("message"), note)
                : BrunoBody.addTo(
                        request,
                        call.get("body"),
                        above.header("Content-Type").map(Field::value).orElse(""),
                        note);
        List<Field> own = variables(file.get("runtime"), above);
        request = PathValues.addTo(request.withVariables(own), params.getOrDefault(true, List.of()));
        if (call.get("body").text("type").matches("|none")
                && BrunoRuntime.script(file.get("runtime"), "before-request").contains("req.setBody(")) {
            // Bruno gives such a body no type of its own.
            request = request.withOptions(request.options().with(RequestOption.ADD_CONTENT_TYPE, List.of("false")));
        }
        if (above.afterScript()
                && !BrunoRuntime.script(file.get("runtime"), "after-response").isEmpty()) {
            note.accept("its post-response script runs after those of its folders; Bruno's default is before.");
        }
        request.variables().forEach(this::learn);
        request = finish(BrunoRuntime.addTo(request, file.get("runtime"), false), file, where);
        request = emptyValues.asBrunoSends(request, note);
        Batch.Item item = batch.add(
                folder,
                name,
                file.get("settings").text("encodeUrl").equals("true")
                        ? request.withUrl(UrlEncoding.encode(request.url()))
                        : queryValues.asWritten(request));
        pathValues.add(item, own.stream().map(Field::name).collect(Collectors.toSet()));
        return Optional.of(item);
    }

    /** A folder's variable wins over the environment's only as the request's own. */
    private List<Field> variables(Tree runtime, Inherited above) {
        List<Field> rows = new ArrayList<>(Requests.rows(runtime.get("variables"), "name"));
        for (Field row : above.variables()) {
            if (inEnvironments.contains(row.name())
                    && Field.active(rows).stream().noneMatch(own -> own.name().equals(row.name()))) {
                rows.add(row);
            }
        }
        return rows.stream()
                .map(row -> row.withName(Batch.variableName(row.name())))
                .toList();
    }

    private Request finish(Request request, Tree file, String where) {
        pathValues.learn(request);
        Differences.in(request, text -> batch.note(where, text));
        file.get("runtime", "variables")
                .or(file.get("request", "variables"))
                .items()
                .forEach(row -> Differences.inVariable(row, text -> batch.note(where, text)));
        modules.gather(request.scripts().before() + "\n" + request.scripts().after(), where);
        return batch.translate(request.mapTexts(MadeUpValues::translate), where)
                .withDescription(
                        file.get("docs", "content").or(file.get("docs")).text().strip());
    }

    private void learn(Field variable) {
        queryValues.learn(variable);
        emptyValues.learn(variable);
    }
}
