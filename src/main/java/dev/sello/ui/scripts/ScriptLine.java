package dev.sello.ui.scripts;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Scripts;
import dev.sello.script.FileScripts;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line of a script, counted from 1. Without a file, it is in the request that was sent. */
public record ScriptLine(@Nullable Path file, Scripts.Phase phase, int line) {
    /** A problem has its place in the file, so this looks for the line of the script that would be given that place. */
    static Optional<ScriptLine> of(Problem problem, FileScripts scripts) {
        Place place = problem.place();
        if (problem.kind() != Kind.SCRIPT || place == null) {
            return Optional.empty();
        }
        Problem unplaced = new Problem(Kind.SCRIPT, "", "");
        for (Scripts.Phase phase : Scripts.Phase.values()) {
            long lines = scripts.scripts().source(phase).lines().count();
            // Line 0 is the script as a whole, which is tried last.
            for (int tried = 1; lines > 0 && tried <= lines + 1; tried++) {
                int line = tried > lines ? 0 : tried;
                Place found =
                        requireNonNull(scripts.locate(unplaced, phase, line, 1).place());
                if (found.file().equals(place.file()) && found.line() == place.line()) {
                    return Optional.of(new ScriptLine(scripts.file(), phase, Math.max(1, line)));
                }
            }
        }
        return Optional.empty();
    }
}
