package dev.sello.send;

import static java.util.Objects.requireNonNull;

import dev.sello.auth.AuthKinds;
import dev.sello.cartero.RequestDocument;
import dev.sello.checks.CheckSyntax;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.Uploads;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scopes;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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
    public void checkWithoutVariables() {
        Resolver resolver = new Resolver(Scopes.rows(request.variables()).over(Scopes.standIns("1")), names -> {
            throw new IllegalStateException("every name has a stand-in");
        });
        try {
            boolean urlIsKnown = Placeholder.in(request.url()).isEmpty();
            Checks resolved = resolver.resolve(request).wire().checks();
            CheckSyntax.validate(
                    request.checks().status().contains("{{")
                            ? resolved.withBasics("", resolved.maxMillis(), "")
                            : resolved);
            // An uploaded file may be made later, and a URL with variables can be anything.
            Resolved bare =
                    resolver.resolve(request.withBody(Body.NONE).withUrl(urlIsKnown ? request.url() : "localhost"));
            Prepared.of(bare, null).signedWith(AuthKinds.headers(bare.wire()));
            if (folder != null) {
                Uploads.requireInside(folder, request.body());
            }
        } catch (Failure failure) {
            throw new Failure(locate(failure.problem()));
        }
    }

    /** Points a problem at the line that most likely caused it. */
    public Problem locate(Problem problem) {
        if (file == null) {
            return problem;
        }
        Place place = Place.of(file);
        if (document == null || !document.request().equals(request)) {
            return problem.orAt(place);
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
        return problem.orAt(document.locate(place, Pattern.compile(pattern)));
    }
}
