package dev.sello.script;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Scripts;
import dev.sello.script.sandbox.ScriptEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    /** Compiles the scripts without running them. */
    public List<Problem> syntaxErrors(ScriptEngine engine) {
        List<Problem> problems = new ArrayList<>();
        for (Scripts.Phase phase : Scripts.Phase.values()) {
            try {
                Tree error =
                        scripts.source(phase).isBlank() ? new Tree(null) : engine.syntaxError(scripts.source(phase));
                if (error.isPresent()) {
                    problems.add(locate(
                            new Problem(Kind.SCRIPT, error.text("message"), ""),
                            phase,
                            (int) error.get("line").number(0),
                            (int) error.get("column").number(0)));
                }
            } catch (Failure | IOException e) {
                problems.add(locate(Failure.problemOf(e), phase, 0, 0));
            }
        }
        return problems;
    }
}
