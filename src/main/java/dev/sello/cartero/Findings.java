package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlElement;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads typed values out of a TOML tree, and collects every problem so that one pass reports them all. */
final class Findings {
    private final Place file;
    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    Findings(Place file) {
        this.file = file;
    }

    void error(@Nullable TomlElement where, String message, String hint) {
        errors.add(problem(where, message, hint));
    }

    void warn(@Nullable TomlElement where, String message, String hint) {
        warnings.add(problem(where, message, hint));
    }

    private Problem problem(@Nullable TomlElement where, String message, String hint) {
        TomlPosition position = where == null ? null : where.position();
        Place place = position == null ? file.at(1, 1) : file.at(position.line(), position.column());
        return new Problem(Kind.REQUEST_FILE, place, message, hint);
    }

    /** Throws if there was an error, and otherwise returns the warnings. */
    List<Problem> finish() {
        if (!errors.isEmpty()) {
            throw new Failure(errors);
        }
        return warnings;
    }

    static @Nullable TomlKeyValue entry(TomlTable table, String key) {
        return table.entry(List.of(key));
    }

    Optional<String> text(TomlTable table, String key) {
        TomlKeyValue entry = entry(table, key);
        if (entry == null) {
            return Optional.empty();
        }
        Optional<String> text = TomlText.asTyped(entry.value());
        if (text.isEmpty()) {
            error(entry, "\"" + key + "\" must be text.", "Write it in quotes, as in " + key + " = \"...\".");
        }
        return text.or(() -> Optional.of(""));
    }

    String requiredText(TomlTable table, @Nullable TomlElement owner, String key, String example) {
        Optional<String> text = text(table, key);
        if (text.isEmpty()) {
            error(owner, "The key \"" + key + "\" is missing.", "Add " + key + " = \"" + example + "\".");
        }
        return text.orElse("");
    }

    boolean flag(TomlTable table, String key, boolean fallback) {
        TomlKeyValue entry = entry(table, key);
        if (entry == null) {
            return fallback;
        }
        if (!entry.value().isBoolean()) {
            error(entry, "\"" + key + "\" must be true or false.", "Write it without quotes.");
            return fallback;
        }
        return entry.value().getBoolean();
    }

    Optional<TomlTable> table(TomlTable parent, String key) {
        TomlKeyValue entry = entry(parent, key);
        if (entry != null && !entry.value().isTable()) {
            error(entry, "\"" + key + "\" must be a table.", "Start it with a line [" + key + "].");
            return Optional.empty();
        }
        return Optional.ofNullable(entry).map(found -> found.value().getTable());
    }

    /** For Sello's own tables, where a misspelt key would silently switch something off. */
    void allowOnly(TomlTable table, String name, List<String> known) {
        table.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> error(
                        entry(table, key),
                        "Unknown key \"" + key + "\" in " + name + ".",
                        "Use " + String.join(", ", known) + "."));
    }

    /** Unknown keys are kept, so one that was meant as a known key would otherwise be ignored without a word. */
    void checkSpelling(TomlTable table, Set<String> known) {
        for (String key : table.keySet()) {
            String lower = key.toLowerCase(Locale.ROOT);
            if (!key.equals(lower) && known.contains(lower) && entry(table, lower) == null) {
                error(entry(table, key), "The key \"" + key + "\" must be in lower case.", "Write " + lower + ".");
            } else if (!known.contains(key)) {
                Spelling.meant(key, known)
                        .filter(meant -> entry(table, meant) == null)
                        .ifPresent(meant -> warn(
                                entry(table, key),
                                "The key \"" + key + "\" is not known, and is ignored.",
                                "Did you mean " + meant + "?"));
            }
        }
    }

    String type(TomlTable table, @Nullable TomlElement owner, String example) {
        if (entry(table, "type") == null) {
            if (!table.isEmpty()) {
                requiredText(table, owner, "type", example);
            }
            return "none";
        }
        return keyword(table, "type", "");
    }

    String keyword(TomlTable table, String key, String fallback) {
        return text(table, key).orElse(fallback).strip().toLowerCase(Locale.ROOT);
    }

    void unknown(TomlTable table, String key, String what, String choices) {
        String word = keyword(table, key, "");
        // Anything but a short word may be a credential that was pasted on the wrong line.
        String quoted = word.matches("[a-z][a-z0-9_/-]{0,15}") ? " \"" + word + "\"" : "";
        error(entry(table, key), "Unknown " + what + quoted + ".", "Use " + choices + ".");
    }
}
