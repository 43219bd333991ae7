package dev.sello.variables;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One source of variables. */
public interface Scope {
    Optional<Variable> find(String name);

    /** The names to offer for completion. */
    Collection<String> names();

    /** A scope in which this one wins over the other. */
    default Scope over(Scope lower) {
        Scope upper = this;
        return new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                return upper.find(name).or(() -> lower.find(name));
            }

            @Override
            public Collection<String> names() {
                return Stream.concat(upper.names().stream(), lower.names().stream())
                        .distinct()
                        .toList();
            }
        };
    }

    static Scope of(Collection<String> names, Function<String, Variable> definition) {
        return new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                return names.contains(name) ? Optional.of(definition.apply(name)) : Optional.empty();
            }

            @Override
            public Collection<String> names() {
                return names;
            }
        };
    }

    /** This scope with only the names that pass. */
    default Scope only(Predicate<String> kept) {
        return of(
                names().stream().filter(kept).collect(Collectors.toCollection(LinkedHashSet::new)),
                name -> find(name).orElseThrow());
    }
}
