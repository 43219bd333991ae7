package dev.sello.send;

import static java.util.Objects.requireNonNull;

import dev.sello.auth.AuthKinds;
import dev.sello.cartero.KeyPlaces;
import dev.sello.cartero.RequestDocument;
import dev.sello.checks.CheckSyntax;
import dev.sello.checks.SchemaFiles;
import dev.sello.collection.Inheritance;
import dev.sello.graphql.GraphQlFaults;
import dev.sello.graphql.QuerySyntax;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.UploadFolder;
import dev.sello.http.message.Uploads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.request.SavedMessage;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scopes;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request to send, with the file that it belongs to, if any, and that file's text for locating errors. */
public record RequestSource(
        Request request,
        @Nullable Path file,
        @Nullable RequestDocument document,
        @Nullable Path folder) {
    public RequestSource(Request request, @Nullable Path file, @Nullable RequestDocument document) {
        this(
                request,
                file,
                document,
                file == null ? null : file.toAbsolutePath().normalize().getParent());
    }

    public static RequestSource read(Path file) {
        if (RequestDocument.isFolderFile(file)) {
            throw new Failure(
                    Kind.USAGE,
                    Place.of(file),
                    "This file holds a folder's settings, and is not a request.",
                    "Name a .cartero file, or send the whole folder with sello run.");
        }
        RequestDocument document = RequestDocument.read(file);
        return new RequestSource(document.request(), file, document);
    }

    /** For a command that reads a request: the consumer is told what is doubtful in the file, such as its encoding. */
    public static RequestSource read(Path file, Consumer<Problem> warn) {
        RequestSource source = read(file);
        requireNonNull(source.document()).warnings().forEach(warn);
        return source;
    }

    /** Finds what would stop a send whatever the outside variables are: cycles, and a bad URL or header. */
    public void checkWithoutVariables(Inheritance inheritance, String environment) {
        Request whole = inheritance.apply(request, file);
        Resolver resolver = new Resolver(
                Scopes.rows(request.variables())
                        .over(inheritance.environment(environment))
                        .over(inheritance.variables())
                        .over(Scopes.standIns("1")),
                names -> {
                    throw new IllegalStateException("every name has a stand-in");
                });
        try {
            boolean urlIsKnown = Placeholder.in(request.url()).isEmpty();
            resolver.resolve(whole);
            CheckSyntax.validateWritten(whole.checks(), schemaFiles(inheritance));
            // An uploaded file may be made later, and a URL with variables can be anything.
            Resolved bare =
                    resolver.resolve(whole.withBody(Body.NONE).withUrl(urlIsKnown ? request.url() : "localhost"));
            Prepared.of(bare, null).signedWith(AuthKinds.headers(bare.wire()));
            UploadFolder uploads = uploadFolder(inheritance);
            if (uploads != null) {
                Uploads.requireInside(uploads, request.body());
                request.webSocket().messages().stream()
                        .filter(SavedMessage::isFile)
                        .forEach(message -> Uploads.requireInside(uploads, new Body.FromFile(message.file(), "")));
            }
        } catch (Failure failure) {
            throw new Failure(locate(failure.problem(), inheritance));
        }
    }

    /** Finds the faults of a GraphQL body. It loads a parser, which a send does without. */
    public void checkGraphQl(Inheritance inheritance) {
        if (!(request.body() instanceof Body.GraphQl body) || document == null || file == null) {
            return;
        }
        Optional<QuerySyntax> error = body.query().isBlank() ? Optional.empty() : QuerySyntax.errorIn(body.query());
        if (error.isPresent()) {
            throw new Failure(
                    Kind.BODY,
                    document.locateInQuery(
                            Place.of(file), error.get().line(), error.get().column()),
                    error.get().message(),
                    "");
        }
        GraphQlFaults.inWritten(body).ifPresent(fault -> {
            throw new Failure(locate(fault, inheritance));
        });
    }

    SchemaFiles schemaFiles(Inheritance inheritance) {
        return new SchemaFiles(uploadFolder(inheritance));
    }

    public @Nullable UploadFolder uploadFolder(Inheritance inheritance) {
        return folder == null
                ? null
                : new UploadFolder(folder, inheritance.layers().isEmpty() ? folder : inheritance.boundary());
    }

    /** Points a problem at the line that most likely caused it, here or in a folder's settings. */
    public Problem locate(Problem problem, Inheritance inheritance) {
        Pattern cause = cause(problem);
        Optional<Place> inherited =
                inheritance.layers().isEmpty() ? Optional.empty() : inherited(problem, cause, inheritance);
        if (inherited.isPresent()) {
            return problem.orAt(inherited.get());
        }
        if (file == null) {
            return problem;
        }
        Place place = Place.of(file);
        if (problem.kind() == Kind.BODY
                && problem.subjects().size() == 1
                && request.body() instanceof Body.GraphQl
                && document != null
                && document.request().equals(request)) {
            return problem.orAt(new KeyPlaces(document, file)
                    .of("graphql", problem.subjects().get(0)));
        }
        return problem.orAt(
                document == null || !document.request().equals(request) ? place : document.locate(place, cause));
    }

    private Optional<Place> inherited(Problem problem, Pattern cause, Inheritance inheritance) {
        if (problem.kind() == Kind.HEADER) {
            // Of a name that is not valid, the subject is the first word.
            Predicate<Field> named = row -> problem.subjects()
                    .contains(JsonText.escape(row.name().strip()).replaceFirst("(?s)[:=\\s].+", ""));
            if (request.headers().stream().anyMatch(named)) {
                return Optional.empty();
            }
            return inheritance.headers().stream()
                    .filter(row -> named.test(row.value()))
                    .findFirst()
                    .map(row -> row.layer().places().of("headers", row.value().name()));
        }
        if (!List.of(Kind.VARIABLE, Kind.DOTENV_OFF, Kind.CHECK).contains(problem.kind())
                || cause.matcher(RequestDocument.of(request).source().text()).find()) {
            return Optional.empty();
        }
        return inheritance.layers().stream()
                .map(layer -> layer.document().locate(Place.of(layer.file()), cause))
                .filter(place -> place.line() > 0)
                .reduce((outer, inner) -> inner);
    }

    /** A key with a value that starts with the text, or ends a path with it, in any of TOML's quotes. */
    private static Pattern keyWith(String key, String text) {
        String spelled = text.codePoints()
                .limit(80)
                .mapToObj(c -> (c == '\\' || c == '"' ? "\\\\?" : "") + Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining());
        return Pattern.compile("(?<![\\w-])" + Pattern.quote(key) + "\\s*=\\s*['\"]*(?:[^'\"]*/)?" + spelled
                + (text.isEmpty() || text.length() > 80 ? "" : "(?:['\"\\s,}]|$)"));
    }

    private static Pattern cause(Problem problem) {
        if (problem.kind() == Kind.CHECK && problem.subjects().size() == 2) {
            return keyWith(problem.subjects().get(1), problem.subjects().get(0));
        }
        String name = problem.subjects().stream()
                .findFirst()
                .filter(subject -> !subject.isEmpty())
                .map(Pattern::quote)
                .orElse("(?!)");
        String pattern =
                switch (problem.kind()) {
                    case VARIABLE, DOTENV_OFF -> "\\{\\{\\s*" + name + "\\s*}}";
                    case HEADER, BODY, CHECK, NEEDS -> name;
                    case NETWORK_SETTING, PASSWORD, CANCELLED, USAGE, OAUTH -> "(?!)";
                    default -> "^\\s*url\\s*=";
                };
        return Pattern.compile(pattern);
    }
}
