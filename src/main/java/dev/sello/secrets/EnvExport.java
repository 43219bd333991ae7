package dev.sello.secrets;

import dev.sello.dotenv.EnvDocument;
import dev.sello.dotenv.EnvFiles;
import dev.sello.dotenv.EnvLine;
import dev.sello.dotenv.EnvQuoting;
import dev.sello.dotenv.EnvVariables;
import dev.sello.envcrypt.EnvCrypt;
import dev.sello.envcrypt.Form;
import dev.sello.envcrypt.Keyring;
import dev.sello.files.Git;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A copy of bound secrets into a {@code .env} file, worked out in full before anything is written. */
public final class EnvExport {
    private final EnvDocument original;
    private final List<Registry.Value> values = new ArrayList<>();
    private final Map<String, Change> changes = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Target target;

    /** What happens to one variable. */
    public enum Change {
        ADDED,
        UPDATED,
        UNCHANGED,
        REMOVED,
        LEFT_OUT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** With {@code replace}, the file ends up with the bound secrets alone. */
    public record Target(Path file, Path project, String environment, Profiles.Tool tool, boolean replace) {}

    public EnvExport(Target target, Registry registry, Keyring keyring, Map<String, String> process) {
        this.target = target;
        List<Registry.Value> bound = registry.resolve(target.project(), target.environment(), null);
        if (bound.isEmpty()) {
            throw new Failure(
                    Kind.NOT_FOUND, "No secret is bound to " + target.project() + ".", "Bind or import some first.");
        }
        original = EnvDocument.readOrEmpty(target.file());
        EnvVariables present = new EnvVariables(List.of(original), process);
        bound.forEach(value -> consider(value, present, keyring));
        if (target.replace()) {
            present.names().forEach(name -> changes.putIfAbsent(name, Change.REMOVED));
        }
        warnOfShadows();
        if (Form.of(original) == Form.PLAIN && Git.exposure(target.file()) != Git.Exposure.SAFE) {
            warnings.add("Git would commit " + original.fileName() + ". Add it to .gitignore, or encrypt it.");
        }
    }

    private void consider(Registry.Value value, EnvVariables present, Keyring keyring) {
        String variable = value.variable();
        Change change = present.find(variable)
                .map(old -> keyring.value(present, old).equals(value.value()) ? Change.UNCHANGED : Change.UPDATED)
                .orElse(Change.ADDED);
        if (change != Change.UNCHANGED
                && Form.of(original) != Form.KEY_FILE
                && Loader.quote(value.value(), target.tool().loaders()).isEmpty()) {
            changes.put(variable, Change.LEFT_OUT);
            warnings.add("No quoting of " + variable + " suits " + target.tool().name()
                    + ", so it is left out. Use sello secrets run, or name another tool.");
            return;
        }
        changes.put(variable, change);
        values.add(value);
        target.tool().exposure(variable).ifPresent(warnings::add);
    }

    private void warnOfShadows() {
        String mode = target.environment().equals(Binding.DEFAULT) ? "development" : target.environment();
        List<String> order = target.tool().files().stream()
                .map(name -> name.replace("{env}", mode))
                .toList();
        for (String stronger : order.subList(0, Math.max(0, order.indexOf(original.fileName())))) {
            EnvDocument.readOrEmpty(target.file().resolveSibling(stronger)).entries().stream()
                    .map(EnvLine.Entry::key)
                    .distinct()
                    .filter(changes::containsKey)
                    .forEach(variable -> warnings.add(variable + " is shadowed by " + stronger + ", which "
                            + target.tool().name() + " prefers."));
        }
    }

    public Map<String, Change> changes() {
        return changes;
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean isProduction() {
        return EnvFiles.isProduction(target.environment())
                || EnvFiles.isProduction(EnvFiles.environmentOf(target.file()));
    }

    /** An encrypted file stays encrypted. */
    public void write(Registry registry, EnvCrypt crypt) {
        Map<String, String> changed = new LinkedHashMap<>();
        values.stream()
                .filter(value -> changes.get(value.variable()) != Change.UNCHANGED)
                .forEach(value -> changed.put(value.variable(), value.value()));
        EnvDocument result = crypt.set(
                original,
                changed,
                value -> Loader.quote(value, target.tool().loaders()).orElseGet(() -> EnvQuoting.quote(value)));
        if (target.replace()) {
            result = result.keeping(
                    line -> line instanceof EnvLine.Entry entry && changes.get(entry.key()) != Change.REMOVED);
        }
        result.replace(original);
        registry.noteCopies(target.file(), values);
    }
}
