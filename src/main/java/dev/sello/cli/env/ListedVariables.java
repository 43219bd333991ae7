package dev.sello.cli.env;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.KeyPlaces;
import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The definitions that {@code .env} files and folder settings give each name, in the order of a send's scopes. */
final class ListedVariables {
    /** Each name's definitions, the one in force last. */
    private final Map<String, List<Definition>> byName = new LinkedHashMap<>();

    /** @param source the file in a few words, as it is named where it is overridden */
    record Definition(String name, Place place, String source, boolean encrypted, Supplier<String> value) {}

    ListedVariables(
            EnvVariables dotenv, Inheritance inheritance, String environment, Function<String, String> decrypted) {
        dotenv.names().forEach(name -> byName.put(name, new ArrayList<>()));
        Predicate<EnvVariables.Definition> ofEnvironment =
                one -> EnvFiles.defines(List.of(one.file().path()), environment);
        inheritance.layers().forEach(layer -> addRows(layer, layer.settings().variables(), ""));
        dotenv.definitions().stream().filter(ofEnvironment.negate()).forEach(one -> addEntry(one, decrypted));
        inheritance
                .layers()
                .forEach(layer -> addRows(
                        layer,
                        layer.settings().folder().environments().getOrDefault(environment, List.of()),
                        environment));
        dotenv.definitions().stream().filter(ofEnvironment).forEach(one -> addEntry(one, decrypted));
    }

    private void addEntry(EnvVariables.Definition one, Function<String, String> decrypted) {
        String name = one.entry().key();
        add(new Definition(
                name,
                one.place(),
                one.file().fileName(),
                Form.of(one.entry()) != Form.PLAIN,
                () -> decrypted.apply(name)));
    }

    private void addRows(FolderLayer layer, List<Field> rows, String environment) {
        KeyPlaces places = layer.places();
        String source = layer.name() + "/" + RequestDocument.FOLDER_FILE
                + (environment.isEmpty() ? "" : " (" + environment + ")");
        for (Field row : Field.active(rows)) {
            Place place = environment.isEmpty()
                    ? places.of("variables", row.name())
                    : places.of("environments", environment, row.name());
            add(new Definition(row.name().strip(), place.at(place.line(), 0), source, false, row::value));
        }
    }

    private void add(Definition definition) {
        byName.computeIfAbsent(definition.name(), name -> new ArrayList<>()).add(definition);
    }

    List<Definition> inForce() {
        return byName.values().stream().map(all -> all.get(all.size() - 1)).toList();
    }

    List<String> overriddenBy(Definition winner) {
        return requireNonNull(byName.get(winner.name())).stream()
                .map(Definition::source)
                .distinct()
                .filter(source -> !source.equals(winner.source()))
                .toList();
    }
}
