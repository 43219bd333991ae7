package dev.sello.ui.env;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.EnvCheck;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.ui.services.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;

/** A project's {@code .env} files as the editor sees and changes them. Every method blocks. */
record EnvFolder(Path folder, Services services) {
    /** One file and what is around it. */
    record View(
            List<Path> files,
            EnvDocument document,
            boolean exists,
            EnvCheck.Findings findings,
            Optional<Path> example,
            boolean hasKey,
            boolean leftOpen) {}

    View view(Path file) {
        EnvDocument document = EnvDocument.readOrEmpty(file);
        boolean exists = Files.exists(file);
        return new View(
                Stream.concat(EnvFiles.in(folder).stream(), Stream.of(file))
                        .distinct()
                        .sorted()
                        .toList(),
                document,
                exists,
                exists
                        ? EnvCheck.check(document, services.environment(), false)
                        : new EnvCheck.Findings(List.of(), false),
                EnvFiles.example(folder),
                services.keyring().keyFile().exists(),
                Unlocked.wasLeftOpen(file, services.folders()));
    }

    /** Reads the file afresh, so that an edit made elsewhere is kept. */
    void change(Path file, UnaryOperator<EnvDocument> change) {
        EnvDocument.readOrEmpty(file)
                .edit(change)
                .ifPresent(warning -> Platform.runLater(() -> services.toasts().problem(warning)));
    }

    /** The value as its own file gives it, without the other layers. */
    String value(Path file, String name) {
        EnvVariables variables = new EnvVariables(List.of(EnvDocument.readOrEmpty(file)), services.environment());
        return services.keyring()
                .value(
                        variables,
                        variables
                                .find(name)
                                .orElseThrow(() -> new Failure(
                                        Kind.USAGE,
                                        name + " is no longer in " + file.getFileName() + ".",
                                        "Another program has changed the file.")));
    }
}
