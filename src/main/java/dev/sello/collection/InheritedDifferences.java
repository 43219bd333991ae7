package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a request would lack in Cartero, which reads no {@code sello.toml}. No message quotes a value. */
public final class InheritedDifferences {
    private InheritedDifferences() {}

    /** The predicate says whether the {@code .env} file that Cartero would load defines a name. */
    public static List<Problem> in(
            Path file, RequestDocument document, Inheritance inheritance, Predicate<String> inDotenv) {
        Request own = document.request();
        Place start = Place.of(file).at(1, 1);
        List<Problem> found = new ArrayList<>();
        inheritance.headers().stream()
                .filter(row -> !Inheritance.names(own.headers(), row.value()))
                .forEach(row -> found.add(missed(
                        start,
                        "the header \"" + row.value().name().replaceFirst("(?s)([:=\\s]).+", "$1…") + "\"",
                        row.layer())));
        inheritance
                .auth()
                .filter(auth -> own.auth().isNone())
                .ifPresent(auth -> found.add(missed(start, "the auth", auth.layer())));
        for (FolderLayer layer : inheritance.layers()) {
            if (layer.settings().checks().count() > 0) {
                found.add(missed(start, "the expectations", layer));
            }
            if (!layer.optionsFor(inheritance.folder(), file).values().isEmpty()) {
                found.add(missed(start, "the options", layer));
            }
        }
        Scope ownRows = Scopes.rows(own.variables());
        own.texts().stream()
                .flatMap(text -> Placeholder.in(text).stream())
                .filter(used -> !used.escaped())
                .map(Placeholder::name)
                .distinct()
                .filter(name -> ownRows.find(name).isEmpty())
                .forEach(name -> inheritance.layers().stream()
                        .filter(layer -> defines(layer.settings(), name) && !inDotenv.test(name))
                        .reduce((outer, inner) -> inner)
                        .ifPresent(layer -> found.add(missed(
                                document.locate(start, Pattern.compile("\\{\\{\\s*" + Pattern.quote(name) + "\\s*}}")),
                                "the variable " + name,
                                layer))));
        return found;
    }

    private static boolean defines(Request settings, String name) {
        return Stream.concat(Stream.of(settings.variables()), settings.folder().environments().values().stream())
                .anyMatch(rows -> Scopes.rows(rows).find(name).isPresent());
    }

    private static Problem missed(Place place, String what, FolderLayer layer) {
        return new Problem(
                Kind.REQUEST_FILE, place, "Cartero misses " + what + " inherited from " + layer.file() + ".", "");
    }
}
