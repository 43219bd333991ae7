package dev.sello.send.context;

import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvVariables;
import java.nio.file.Path;
import java.util.List;

/** What became of looking for a request's {@code .env}. */
public sealed interface DotenvState {
    /** Loading is off, so nothing was read. */
    record Off() implements DotenvState {}

    /** The request has no folder to search from. */
    record Unsaved() implements DotenvState {}

    /** No folder up to the root has one. */
    record NotFound() implements DotenvState {}

    /** There is one, but it cannot be used. */
    record Broken(Problem problem) implements DotenvState {}

    /** In use. The paths are those of its files that an unlock has left decrypted. */
    record Loaded(EnvVariables variables, List<Path> leftOpen) implements DotenvState {}
}
