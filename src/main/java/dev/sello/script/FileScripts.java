package dev.sello.script;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Scripts;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The scripts of a request, or of one folder's settings, with their file if there is one. */
public record FileScripts(
        Scripts scripts, @Nullable Path file, @Nullable RequestDocument document) {
    public Problem locate(Problem problem, Scripts.Phase phase, int line, int column) {
        if (file == null || document == null || !document.request().scripts().equals(scripts)) {
            return problem.orAt(new Place("the " + phase.key() + " script", line, column));
        }
        return problem.orAt(document.locate(Place.of(file), phase, line, column));
    }
}
