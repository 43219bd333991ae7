package dev.sello.secrets.dotenv;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.ExpansionLimits;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of one or more files, later over earlier. A value is worked out only when it is asked for. */
public final class EnvVariables {
    static final Pattern REFERENCE =
            Pattern.compile("\\$\\{(" + EnvParser.KEY + ")(?::-((?:[^{}]++|\\{[^{}]*+}){0,64}+))?}");

    private final List<EnvDocument> files;
    private final Map<String, String> process;
    private final Map<String, TreeMap<Integer, Definition>> byName = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** One entry, with its rank among the entries of all files. */
    public record Definition(EnvDocument file, EnvLine.Entry entry, int rank) {
        public Place place() {
            return file.place().at(entry.line(), 0);
        }
    }

    public EnvVariables(List<EnvDocument> files, Map<String, String> process) {
        this.files = List.copyOf(files);
        this.process = OperatingSystem.current().variables(process);
        int rank = 0;
        for (EnvDocument file : files) {
            List<Problem> found = new ArrayList<>(file.warnings());
            for (EnvLine.Entry entry : file.entries()) {
                Definition definition = new Definition(file, entry, rank++);
                if (hasUndefinedReference(entry.value())) {
                    found.add(new Problem(
                            Kind.FILE,
                            definition.place(),
                            entry.key() + " refers to a ${NAME} that is not defined, which stays as text.",
                            "Define it on an earlier line, or use single quotes."));
                }
                byName.computeIfAbsent(entry.key(), key -> new TreeMap<>()).put(definition.rank(), definition);
            }
            found.sort(Comparator.comparingInt(
                    problem -> requireNonNull(problem.place()).line()));
            warnings.addAll(found);
        }
    }

    private boolean hasUndefinedReference(EnvValue value) {
        return !value.literal()
                && REFERENCE
                        .matcher(value.text())
                        .results()
                        .anyMatch(reference -> reference.group(2) == null
                                && !byName.containsKey(reference.group(1))
                                && !process.containsKey(reference.group(1)));
    }

    public List<EnvDocument> files() {
        return files;
    }

    public List<Problem> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** The definition in force. */
    public Optional<Definition> find(String name) {
        return before(name, Integer.MAX_VALUE);
    }

    private Optional<Definition> before(String name, int rank) {
        return Optional.ofNullable(byName.get(name))
                .map(all -> all.lowerEntry(rank))
                .map(Map.Entry::getValue);
    }

    /** The names of the other files whose value for this name is overridden. */
    public List<String> overriddenFiles(String name) {
        String winner = find(name).orElseThrow().file().fileName();
        return requireNonNull(byName.get(name)).values().stream()
                .map(definition -> definition.file().fileName())
                .distinct()
                .filter(file -> !file.equals(winner))
                .toList();
    }

    public List<Definition> definitions() {
        return byName.values().stream()
                .flatMap(all -> all.values().stream())
                .sorted(Comparator.comparingInt(Definition::rank))
                .toList();
    }

    /** The value as it stands in the file, which may be ciphertext. */
    public String storedValue(Definition definition) {
        return value(definition, found -> found.entry().value());
    }

    /** The opener decrypts each definition that the value depends on, and no other. */
    public String value(Definition definition, Function<Definition, EnvValue> opener) {
        return new Evaluation(definition, opener).value(definition, 0);
    }

    /** Remembers each value, so that one that doubles at every level costs its size and no more. */
    private final class Evaluation {
        private final Definition asked;
        private final Map<Integer, String> known = new HashMap<>();

        private final Function<Definition, EnvValue> opener;

        Evaluation(Definition asked, Function<Definition, EnvValue> opener) {
            this.opener = opener;
            this.asked = asked;
        }

        String value(Definition definition, int depth) {
            String value = known.get(definition.rank());
            if (value == null) {
                EnvValue parsed = opener.apply(definition);
                value = parsed.literal() ? parsed.text() : expand(parsed.text(), definition.rank(), depth);
                known.put(definition.rank(), value);
            }
            return value;
        }

        private String expand(String text, int rank, int depth) {
            if (depth > ExpansionLimits.MAX_DEPTH) {
                throw new Failure(ExpansionLimits.tooDeep(asked.entry().key()).orAt(asked.place()));
            }
            StringBuilder out = new StringBuilder();
            Matcher reference = REFERENCE.matcher(text);
            int done = 0;
            while (reference.find()) {
                String name = reference.group(1);
                String fallback = reference.group(2);
                String value =
                        before(name, rank).map(found -> value(found, depth + 1)).orElse(process.get(name));
                if (fallback != null && (value == null || value.isEmpty())) {
                    value = expand(fallback, rank, depth + 1);
                }
                append(out, text.substring(done, reference.start()));
                append(out, value == null ? reference.group() : value);
                done = reference.end();
            }
            append(out, text.substring(done));
            return out.toString();
        }

        private void append(StringBuilder out, String text) {
            if (out.length() + (long) text.length() > ExpansionLimits.MAX_LENGTH) {
                throw new Failure(ExpansionLimits.tooLong(asked.entry().key()).orAt(asked.place()));
            }
            out.append(text);
        }
    }
}
