package dev.sello.variables;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Registry;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The secrets bound to a folder. The registry is opened only when a name gets this far, and unlocked only for a value. */
public final class RegistryScope implements Scope {
    public static final RegistryScope NONE = new RegistryScope(null, Path.of(""), "");

    private final @Nullable Registry registry;
    private final Path folder;
    private final String environment;
    private @Nullable Loaded loaded;

    private record Loaded(List<String> environments, Map<String, Binding> inForce, Optional<Problem> problem) {}

    public RegistryScope(@Nullable Registry registry, Path folder, String environment) {
        this.registry = registry;
        this.folder = folder;
        this.environment = environment;
    }

    private synchronized Loaded loaded() {
        if (loaded == null) {
            try {
                List<Binding> reaching = registry == null || !registry.exists() ? List.of() : registry.bindings(folder);
                loaded = new Loaded(
                        reaching.stream().map(Binding::environment).distinct().toList(),
                        Binding.inForce(reaching, environment),
                        Optional.empty());
            } catch (Failure unusable) {
                loaded = new Loaded(List.of(), Map.of(), Optional.of(unusable.problem()));
            }
        }
        return loaded;
    }

    /** Those that have a binding here, the default included. */
    public List<String> environments() {
        return loaded().environments();
    }

    /** Why the registry could not be asked. */
    public Optional<Problem> problem() {
        return loaded().problem();
    }

    @Override
    public Collection<String> names() {
        return loaded().inForce().keySet();
    }

    @Override
    public Optional<Variable> find(String name) {
        return Optional.ofNullable(loaded().inForce().get(name))
                .map(binding -> new Variable(
                        name,
                        "the registry (" + binding.environment() + ")",
                        true,
                        false,
                        () -> requireNonNull(registry).resolve(folder, binding.environment(), name).stream()
                                .findFirst()
                                .orElseThrow(() -> new Failure(new Problem(
                                                Kind.VARIABLE,
                                                "The variable " + name + " has just been unbound.",
                                                "Bind it again.")
                                        .about(name)))
                                .value(),
                        true));
    }
}
