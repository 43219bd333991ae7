package dev.sello.secrets.registry;

import dev.sello.platform.files.DataFolders;
import dev.sello.platform.text.Json;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.password.Passwords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code export} op: the manager writes a {@code .env} file for another program, and can ask nobody anything. */
final class SocketExport {
    private SocketExport() {}

    /** The password of a file in the password form comes with the message, or not at all. */
    private record Given(Optional<String> password) implements Passwords {
        @Override
        public <T> T unlock(String what, Function<String, Optional<T>> attempt) {
            return attempt.apply(create(what))
                    .orElseThrow(() ->
                            new Failure(Kind.PASSWORD, "Wrong password for " + what + ".", "Check filePassword."));
        }

        @Override
        public String create(String what) {
            return password.filter(text -> !text.isEmpty())
                    .orElseThrow(() -> new Failure(
                            Kind.PASSWORD, "A password is needed for " + what + ".", "Send it as filePassword."));
        }

        @Override
        public String toString() {
            return "Given";
        }
    }

    static Map<String, @Nullable Object> perform(Message message, Store store, DataFolders folders) {
        Path realFile = message.path("file");
        // A link's own name gives the environment, not its target's.
        Path file = Path.of(message.text("file"));
        Path project = message.path("project");
        String environment = message.environmentOr(Binding.environmentOf(file));
        Seal seal = store.seal();
        Tables tables = new Tables(store.database(), () -> seal);
        Profiles profiles = Profiles.load(folders);
        Profiles.Tool tool = message.optional("tool").map(profiles::tool).orElseGet(() -> profiles.guess(project));
        Keyring keyring = new Keyring(KeyFile.standard(folders), new Given(message.optional("filePassword")));
        List<Registry.Value> bound = Operations.inForce(tables, project, environment).stream()
                .map(binding -> new Registry.Value(
                        binding.variable(),
                        binding.secret(),
                        tables.valueOf(binding),
                        tables.revision(binding.secret())))
                .toList();
        EnvExport export = new EnvExport(
                new EnvExport.Target(
                        file,
                        project,
                        environment,
                        tool,
                        message.json().get("replace").isTrue()),
                EnvExport.chosen(bound, message.names("only")),
                keyring,
                Map.of());
        if (export.isProduction() && !message.json().get("production").isTrue()) {
            throw new Failure(
                    Kind.USAGE,
                    "Production secrets need confirming, so nothing was written.",
                    "Send \"production\": true.");
        }
        List<String> warnings = new ArrayList<>(export.warnings());
        if (Unlocked.wasLeftOpen(file, folders)) {
            warnings.add(Unlocked.leftOpen(file).message());
        }
        export.writeFile(new EnvCrypt(keyring, Map.of(), EnvCrypt.Progress.NONE))
                .map(Problem::message)
                .ifPresent(warnings::add);
        store.database()
                .transaction(() -> export.values()
                        .forEach(value ->
                                tables.noteCopy(realFile, value.variable(), value.secret(), value.revision())));
        return Json.object(
                "environment",
                environment,
                "changes",
                export.changes().entrySet().stream()
                        .map(change -> Json.object(
                                "variable",
                                change.getKey(),
                                "change",
                                change.getValue().toString()))
                        .toList(),
                "warnings",
                warnings);
    }
}
