package dev.sello.script;

import dev.sello.platform.text.Tree;
import dev.sello.request.Placeholder;
import dev.sello.variables.Scope;
import dev.sello.variables.Variable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values that scripts have set, with their JavaScript types. Each name's winning value also stands among the captures
 * as text, which is where requests find it; a capture that has changed since is newer, and wins.
 */
public final class ScriptValues {
    private final Map<String, String> captures;
    private final Map<String, EnumMap<Level, Value>> values = new HashMap<>();
    private final Map<String, Set<Level>> removed = new HashMap<>();
    private final String realm = Long.toHexString(ThreadLocalRandom.current().nextLong());

    /** Postman's scopes, the first winning. The other APIs use those that fit. */
    public enum Level {
        LOCAL,
        ENVIRONMENT,
        COLLECTION,
        GLOBAL
    }

    /** A value as scripts read it, and as requests send it. */
    private record Value(Tree typed, String text) {}

    public ScriptValues(Map<String, String> captures) {
        this.captures = captures;
    }

    /** Names the scripts that share these values. */
    String realm() {
        return realm;
    }

    synchronized Optional<Tree> get(@Nullable Level level, String name) {
        EnumMap<Level, Value> levels = levelsOf(name);
        return (level == null ? levels.values().stream().findFirst() : Optional.ofNullable(levels.get(level)))
                .map(Value::typed);
    }

    /** A null value removes it. */
    void set(Level level, String name, @Nullable Tree value) {
        set(level, name, value, UnaryOperator.identity());
    }

    /** The function turns the value's text into what requests send. */
    synchronized void set(Level level, String name, @Nullable Tree value, UnaryOperator<String> sent) {
        Value next = value == null ? null : new Value(value, value.isPresent() ? sent.apply(value.text()) : "null");
        EnumMap<Level, Value> levels = levelsOf(name);
        levels.compute(level, (key, old) -> next);
        if (value == null) {
            removed.computeIfAbsent(name, key -> EnumSet.noneOf(Level.class)).add(level);
        }
        captures.compute(name, (key, old) -> text(levels));
    }

    synchronized List<String> names(@Nullable Level level) {
        return captures.keySet().stream()
                .filter(name -> get(level, name).isPresent())
                .sorted()
                .toList();
    }

    private EnumMap<Level, Value> levelsOf(String name) {
        EnumMap<Level, Value> levels = values.computeIfAbsent(name, key -> new EnumMap<>(Level.class));
        String captured = captures.get(name);
        if (!Objects.equals(captured, text(levels))) {
            levels.clear();
            if (captured != null) {
                levels.put(Level.ENVIRONMENT, new Value(new Tree(captured), captured));
            }
        }
        return levels;
    }

    private static @Nullable String text(Map<Level, Value> levels) {
        return levels.values().stream().findFirst().map(Value::text).orElse(null);
    }

    /** Whether a script has removed the name, so that a file's value no longer shows through. */
    synchronized boolean wasRemoved(Level level, String name) {
        return removed.getOrDefault(name, Set.of()).contains(level);
    }

    /** Whether a script has removed the name from any scope. */
    public synchronized boolean wasRemoved(String name) {
        return removed.containsKey(name);
    }

    /** Postman sends a placeholder that has lost its value as text, and tests of a logout rely on that. */
    public synchronized Scope unsetAsText() {
        return Scope.of(
                Set.copyOf(removed.keySet()),
                name -> new Variable(name, "unset by a script", false, false, () -> Placeholder.of(name)));
    }

    /** The files' values that no script has unset. A collection's value shows again once the environment's is gone. */
    public Scope remaining(Scope files, Scope collection, List<String> globals) {
        return new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                if (!wasRemoved(name)) {
                    return files.find(name);
                }
                Optional<Variable> outer = collection.find(name);
                return files.find(name)
                        .filter(found -> !wasRemoved(Level.ENVIRONMENT, name)
                                && !outer.map(Variable::source).equals(Optional.of(found.source())))
                        .or(() -> outer.filter(
                                found -> !wasRemoved(globals.contains(name) ? Level.GLOBAL : Level.COLLECTION, name)));
            }

            @Override
            public Collection<String> names() {
                return files.names().stream()
                        .filter(name -> !wasRemoved(name) || find(name).isPresent())
                        .toList();
            }
        };
    }
}
