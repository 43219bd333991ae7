package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.checks.SchemaFiles;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.SecretNames;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the requests of one folder take from the folders' settings.
 *
 * @param layers outermost first
 * @param errors why one of the files cannot be used, which stops every request below it
 */
public record Inheritance(Path folder, List<FolderLayer> layers, List<Problem> warnings, List<Problem> errors) {
    public static final Inheritance NONE = new Inheritance(Path.of(""), List.of(), List.of(), List.of());

    /** A value with the settings that it comes from. */
    public record From<T>(FolderLayer layer, T value) {}

    public Inheritance {
        folder = folder.toAbsolutePath().normalize();
        layers = List.copyOf(layers);
    }

    /** The request as it is sent. Variables are scopes, and are not copied in. */
    public Request apply(Request own, @Nullable Path file) {
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
        Request request = own;
        for (int i = layers.size() - 1; i >= 0; i--) {
            Request outer = layers.get(i).settings();
            request = request.withAuth(request.auth().isNone() ? outer.auth() : request.auth())
                    .withChecks(request.checks().after(SchemaFiles.rebase(outer.checks(), wayTo(layers.get(i)))))
                    .withOptions(request.options().inside(layers.get(i).optionsFor(folder, file)));
        }
        return layers.isEmpty()
                ? own
                : request.withHeaders(Stream.concat(
                                headers().stream().map(From::value).filter(row -> !names(own.headers(), row)),
                                own.headers().stream())
                        .toList());
    }

    private String wayTo(FolderLayer layer) {
        String way = folder.relativize(layer.folder()).toString().replace(File.separatorChar, '/');
        return way.isEmpty() ? "" : way + "/";
    }

    /** The active rows that no nearer folder replaces or switches off. */
    public List<From<Field>> headers() {
        List<From<Field>> rows = new ArrayList<>();
        for (FolderLayer layer : layers) {
            rows.removeIf(row -> names(layer.settings().headers(), row.value()));
            Field.active(layer.settings().headers()).forEach(row -> rows.add(new From<>(layer, row)));
        }
        return rows;
    }

    /** Whether the rows have one of that header's name, on or off. */
    public static boolean names(List<Field> rows, Field header) {
        return rows.stream()
                .anyMatch(
                        row -> row.name().strip().equalsIgnoreCase(header.name().strip()));
    }

    public Optional<From<Auth>> auth() {
        return nearest(layer -> Optional.of(layer.settings().auth()).filter(auth -> !auth.isNone()));
    }

    public Optional<From<List<String>>> option(RequestOption option, @Nullable Path file) {
        return nearest(layer ->
                Optional.ofNullable(layer.optionsFor(folder, file).values().get(option)));
    }

    /** Each with the outermost folder that gives it. */
    public List<From<String>> tags() {
        Map<String, From<String>> tags = new LinkedHashMap<>();
        layers.forEach(layer -> layer.settings()
                .options()
                .list(RequestOption.TAGS)
                .forEach(tag -> tags.putIfAbsent(tag, new From<>(layer, tag))));
        return List.copyOf(tags.values());
    }

    private <T> Optional<From<T>> nearest(Function<FolderLayer, Optional<T>> part) {
        return layers.stream()
                .flatMap(layer -> part.apply(layer).map(value -> new From<>(layer, value)).stream())
                .reduce((outer, inner) -> inner);
    }

    public List<String> environments() {
        return layers.stream()
                .flatMap(layer -> layer.settings().folder().environments().keySet().stream())
                .distinct()
                .toList();
    }

    public Scope variables() {
        return scope(Request::variables, "");
    }

    public Scope environment(String name) {
        return scope(settings -> settings.folder().environments().getOrDefault(name, List.of()), " (" + name + ")");
    }

    /** The rows are committed text, so one is secret only if it is marked or named so. */
    private Scope scope(Function<Request, List<Field>> rows, String detail) {
        Scope scope = Scopes.EMPTY;
        for (FolderLayer layer : layers) {
            scope = Scopes.rows(
                            rows.apply(layer.settings()).stream()
                                    .map(row -> row.withSecret(SecretNames.isSecret(row)))
                                    .toList(),
                            layer.name() + "/" + RequestDocument.FOLDER_FILE + detail)
                    .over(scope);
        }
        return scope;
    }

    /** The folder that a request's paths must stay inside. */
    public Path boundary() {
        return layers.isEmpty() ? folder : layers.get(0).folder();
    }

    /** For a name that is neither a shared environment nor one of the others, which have {@code .env} files. */
    public Problem unknownEnvironment(String name, List<String> others, boolean loadsDotenv) {
        String choices = Stream.concat(environments().stream(), others.stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return new Problem(
                loadsDotenv ? Kind.VARIABLE : Kind.DOTENV_OFF,
                "There is no environment named " + name + " for " + folder + ".",
                "Choose from " + choices + (loadsDotenv ? "." : ", or switch on .env loading if it has a .env file."));
    }
}
