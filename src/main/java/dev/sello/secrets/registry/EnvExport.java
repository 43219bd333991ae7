package dev.sello.secrets.registry;

import dev.sello.platform.git.Git;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.secrets.envcrypt.Keyring;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A copy of bound secrets into a {@code .env} file, worked out in full before anything is written. */
public final class EnvExport {
    private final EnvDocument original;
    private final List<Registry.Value> values = new ArrayList<>();
    private final Map<String, Change> changes = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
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

    /** The variable is empty for a warning about the whole file. */
    private record Warning(String variable, String text) {}

    private EnvExport(Target target, EnvDocument original) {
        this.target = target;
        this.original = original;
    }

    public EnvExport(Target target, List<Registry.Value> bound, Keyring keyring, Map<String, String> process) {
        this(target, EnvDocument.readOrEmpty(target.file()));
        if (bound.isEmpty()) {
            throw new Failure(
                    Kind.NOT_FOUND, "No secret is bound to " + target.project() + ".", "Bind or import some first.");
        }
        EnvVariables present = new EnvVariables(List.of(original), process);
        bound.forEach(value -> consider(value, present, keyring));
        if (target.replace()) {
            present.names().forEach(name -> changes.putIfAbsent(name, Change.REMOVED));
        }
        warnOfShadows();
        if (Form.of(original) == Form.PLAIN && Git.exposure(target.file()) != Git.Exposure.SAFE) {
            warn("", "Git would commit " + original.fileName() + ". Add it to .gitignore, or encrypt it.");
        }
    }

    /** The values that the names stand for, or all if there is none. A name is a variable's, or else a secret's. */
    public static List<Registry.Value> chosen(List<Registry.Value> bound, List<String> names) {
        Set<Registry.Value> chosen = new HashSet<>();
        for (String name : names) {
            EnvDocument.requireKey(name);
            boolean isVariable =
                    bound.stream().anyMatch(value -> value.variable().equals(name));
            List<Registry.Value> found = bound.stream()
                    .filter(value -> name.equals(isVariable ? value.variable() : value.secret()))
                    .toList();
            if (found.isEmpty()) {
                throw new Failure(
                                Kind.NOT_FOUND,
                                name + " is not bound there, so nothing was written.",
                                "sello secrets list --project DIR shows what is.")
                        .inWindow("Secrets shows what is.");
            }
            chosen.addAll(found);
        }
        return names.isEmpty() ? bound : bound.stream().filter(chosen::contains).toList();
    }

    /** The same copy, with these variables left as they are in the file. It reads nothing. */
    public EnvExport without(Set<String> variables) {
        EnvExport rest = new EnvExport(target, original);
        values.stream().filter(value -> !variables.contains(value.variable())).forEach(rest.values::add);
        warnings.stream()
                .filter(warning -> !variables.contains(warning.variable()))
                .forEach(rest.warnings::add);
        rest.changes.putAll(changes);
        rest.changes.keySet().removeAll(variables);
        return rest;
    }

    private void warn(String variable, String text) {
        warnings.add(new Warning(variable, text));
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
            warn(
                    variable,
                    "No quoting of " + variable + " suits " + target.tool().name()
                            + ", so it is left out. Use sello secrets run, or name another tool.");
            return;
        }
        changes.put(variable, change);
        values.add(value);
        target.tool().exposure(variable).ifPresent(text -> warn(variable, text));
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
                    .forEach(variable -> warn(
                            variable,
                            variable + " is shadowed by " + stronger + ", which "
                                    + target.tool().name() + " prefers."));
        }
    }

    public Map<String, Change> changes() {
        return changes;
    }

    public List<String> warnings() {
        return warnings.stream().map(Warning::text).toList();
    }

    public boolean isProduction() {
        return EnvFiles.isProduction(target.environment())
                || EnvFiles.isProduction(EnvFiles.environmentOf(target.file()));
    }

    /** An encrypted file stays encrypted. Returns a warning if the file's encoding had to change. */
    public Optional<Problem> write(Registry registry, EnvCrypt crypt) {
        Optional<Problem> warning = writeFile(crypt);
        registry.noteCopies(target.file(), values);
        return warning;
    }

    /** What others wrote since the plan was made is kept. */
    Optional<Problem> writeFile(EnvCrypt crypt) {
        return original.edit(file -> applyTo(file, crypt));
    }

    List<Registry.Value> values() {
        return values;
    }

    private EnvDocument applyTo(EnvDocument file, EnvCrypt crypt) {
        Map<String, String> changed = new LinkedHashMap<>();
        values.stream()
                .filter(value -> changes.get(value.variable()) != Change.UNCHANGED)
                .forEach(value -> changed.put(value.variable(), value.value()));
        EnvDocument result = crypt.set(
                file,
                changed,
                value -> Loader.quote(value, target.tool().loaders()).orElseGet(() -> EnvQuoting.quote(value)));
        return target.replace()
                ? result.keeping(
                        line -> line instanceof EnvLine.Entry entry && changes.get(entry.key()) != Change.REMOVED)
                : result;
    }
}
