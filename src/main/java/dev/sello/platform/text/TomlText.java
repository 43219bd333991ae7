package dev.sello.platform.text;

import static java.util.Objects.requireNonNull;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;
import org.tomlj.TomlVersion;
import org.tomlj.TomlWriteOptions;

/** Parses and writes TOML with tomlj, and keeps the file's own text out of error messages. */
public final class TomlText {
    private static final Pattern QUOTED_INPUT = Pattern.compile("^Unexpected (['\"]).*\\1, expected", Pattern.DOTALL);

    private TomlText() {}

    public static TomlParseResult parse(String text, Place place, Kind kind) {
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            throw new Failure(result.errors().stream()
                    .sorted(Comparator.comparingInt(error -> error.position().line()))
                    .map(error -> problem(error, place, kind))
                    .toList());
        }
        return result;
    }

    private static Problem problem(TomlParseError error, Place place, Kind kind) {
        String cause =
                QUOTED_INPUT.matcher(String.valueOf(error.getMessage())).replaceFirst("Unexpected text, expected");
        String hint = "Correct that line.";
        if (cause.contains("expected a value")) {
            hint = "Text needs quotes, as in name = \"text\".";
        } else if (cause.contains("escape sequence")) {
            cause = "Invalid escape sequence";
            hint = "Double the backslash, or use 'single quotes'.";
        } else if (cause.contains("previously defined")) {
            hint = "Give a repeated name once, with a list: name = [\"a\", \"b\"].";
        }
        return new Problem(
                kind,
                place.at(error.position().line(), error.position().column()),
                "Invalid TOML: " + cause + ".",
                hint);
    }

    /** Writes TOML 1.0, unless the file itself already uses something newer. */
    public static String write(TomlTable table) {
        try {
            return table.toToml(TomlWriteOptions.defaults().withVersion(TomlVersion.V1_0_0));
        } catch (IllegalArgumentException usesNewerSyntax) {
            return table.toToml();
        }
    }

    /** The text of a string, or a number, boolean or date as it was typed. Empty for a table or an array. */
    public static Optional<String> asTyped(TomlValue value) {
        if (value.isString()) {
            return Optional.of(value.getString());
        }
        if (value.isTable() || value.isArray()) {
            return Optional.empty();
        }
        String line = MutableTomlTable.create().set("v", value).toToml();
        return Optional.of(line.substring(line.indexOf('=') + 1).strip());
    }

    /** A table's own keys with their values, in file order. */
    public static List<TomlKeyValue> entries(TomlTable table) {
        return table.keySet().stream()
                .map(key -> requireNonNull(table.entry(List.of(key))))
                .toList();
    }
}
