package dev.sello.script;

import static java.util.Objects.requireNonNullElse;

import dev.sello.platform.text.Tree;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Placeholder;
import dev.sello.request.SecretNames;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers a script's messages about variables. A value from a file is read, and so unlocked, only by its name. */
public final class ScriptVariables {
    private static final int MAX_DEPTH = 4;

    private final ScriptValues set;
    private final Scope overrides;
    private final Scope files;
    private final Scope collection;
    private final Map<String, String> spent;
    private final Map<ScriptValues.Level, Scope> apart;

    /**
     * @param overrides what wins even over the values that scripts set
     * @param files every other scope of the request
     * @param collection those of them that a script knows as the collection's
     * @param spent is told each secret that a script reads, by its placeholder, so that it is masked from then on
     * @param apart the files' values of each level that sees only its own
     */
    public ScriptVariables(
            ScriptValues set,
            Scope overrides,
            Scope files,
            Scope collection,
            Map<String, String> spent,
            Map<ScriptValues.Level, Scope> apart) {
        this.apart = apart;
        this.set = set;
        this.overrides = overrides;
        this.files = files;
        this.collection = collection;
        this.spent = spent;
    }

    public String realm() {
        return set.realm();
    }

    /** A list of no value or one, since null is a value too. */
    public Tree get(Tree message) {
        ScriptValues.Level level = level(message);
        String name = message.text("name");
        Optional<Tree> value = overrides
                .find(name)
                .map(this::read)
                .or(() -> set.get(level, name))
                .or(() -> ownValues(level)
                        .orElseGet(() -> level == ScriptValues.Level.COLLECTION ? collection.over(files) : files)
                        .find(name)
                        .filter(found -> !isHidden(level, name))
                        .map(this::read));
        return new Tree(value.stream().map(Tree::value).toList());
    }

    public void set(Tree message) {
        set.set(
                requireNonNullElse(level(message), ScriptValues.Level.LOCAL),
                message.text("name"),
                message.members().containsKey("value") ? message.get("value") : null,
                text -> !apart.isEmpty() && message.get("printed").isPresent()
                        ? message.text("printed")
                        : message.get("template").isTrue() ? filled(text, Set.of()) : text);
    }

    /** Fills in the placeholders of a value. Never with a secret, since the value may have come from a server. */
    private String filled(String text, Set<String> open) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Placeholder placeholder : Placeholder.in(text)) {
            String name = placeholder.name();
            Optional<String> value = placeholder.escaped() || open.contains(name) || open.size() == MAX_DEPTH
                    ? Optional.empty()
                    : plainValue(name);
            if (value.isPresent()) {
                Set<String> inner = new HashSet<>(open);
                inner.add(name);
                out.append(text, done, placeholder.start()).append(filled(value.get(), inner));
                done = placeholder.end();
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private Optional<String> plainValue(String name) {
        Optional<Variable> given = overrides.find(name);
        Optional<Variable> defined =
                given.or(() -> files.find(name)).or(() -> Scopes.builtIn().find(name));
        if (SecretNames.isName(name)
                || defined.filter(found -> found.secret() || found.locked()).isPresent()) {
            return Optional.empty();
        }
        return set.get(null, name)
                .filter(value -> given.isEmpty())
                .map(Tree::text)
                .or(() -> defined.map(found -> found.value().get()));
    }

    /** Leaves out what would have to be decrypted or fetched from the registry. */
    public Tree list(Tree message) {
        ScriptValues.Level level = level(message);
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        Scope defined = ownValues(level)
                .orElseGet(() -> level == null
                        ? files
                        : switch (level) {
                            case COLLECTION -> collection;
                            case ENVIRONMENT -> files.only(name -> !sameSource(name));
                            case LOCAL, GLOBAL -> Scopes.EMPTY;
                        });
        defined.names().stream()
                .flatMap(name -> defined.find(name).stream())
                .filter(variable -> !variable.locked() && !isHidden(level, variable.name()))
                .forEach(variable -> all.put(variable.name(), read(variable).value()));
        set.names(level)
                .forEach(
                        name -> all.put(name, set.get(level, name).orElseThrow().value()));
        return new Tree(all);
    }

    private Optional<Scope> ownValues(ScriptValues.@Nullable Level level) {
        return Optional.ofNullable(level).map(apart::get);
    }

    private boolean sameSource(String name) {
        return collection
                .find(name)
                .map(Variable::source)
                .equals(files.find(name).map(Variable::source));
    }

    private Tree read(Variable variable) {
        String value = variable.value().get();
        if (variable.secret()) {
            spent.put(Placeholder.of(variable.name()), value);
        }
        return new Tree(value);
    }

    private static ScriptValues.@Nullable Level level(Tree message) {
        return Stream.of(ScriptValues.Level.values())
                .filter(level -> level.name().equalsIgnoreCase(message.text("level")))
                .findFirst()
                .orElse(null);
    }

    private boolean isHidden(ScriptValues.@Nullable Level level, String name) {
        return set.wasRemoved(
                level != null
                        ? level
                        : sameSource(name) ? ScriptValues.Level.COLLECTION : ScriptValues.Level.ENVIRONMENT,
                name);
    }
    /** Fills in what the scope defines, and leaves the rest as it is written. */
    public Tree expand(String text, Scope scope) {
        Scope noting = new Scope() {
            @Override
            public Optional<Variable> find(String name) {
                return Optional.of(scope.find(name)
                        .map(found -> new Variable(
                                name,
                                found.source(),
                                found.secret(),
                                found.template(),
                                () -> read(found).text()))
                        .orElseGet(() -> new Variable(name, "nowhere", false, false, () -> Placeholder.of(name))));
            }

            @Override
            public Collection<String> names() {
                return scope.names();
            }
        };
        Resolver resolver = new Resolver(
                noting,
                names -> new Problem(Kind.VARIABLE, "Undefined variables " + String.join(", ", names) + ".", ""));
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Placeholder placeholder : Placeholder.in(text)) {
            if (placeholder.escaped()
                    || placeholder.name().startsWith("$")
                    || scope.find(placeholder.name()).isPresent()) {
                out.append(text, done, placeholder.start())
                        .append(resolver.text(text.substring(placeholder.start(), placeholder.end())));
                done = placeholder.end();
            }
        }
        return new Tree(out.append(text, done, text.length()).toString());
    }
}
