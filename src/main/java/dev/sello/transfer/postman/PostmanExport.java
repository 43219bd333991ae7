package dev.sello.transfer.postman;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sello.collection.FolderFiles;
import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A folder as a Postman collection of version 2.1. It reads no {@code .env} file, and holds no secret's value.
 *
 * @param environments the text of each shared environment, by its name
 */
public record PostmanExport(String collection, Map<String, String> environments, List<Problem> warnings) {
    public static final String EXTENSION = ".postman_collection.json";

    public static PostmanExport of(Path folder, FolderFiles files) {
        if (!Files.isDirectory(folder)) {
            throw new Failure(
                    Kind.USAGE, Place.of(folder), "This is not a folder.", "Name the folder that holds the requests.");
        }
        CollectionJson json = new CollectionJson(folder.toAbsolutePath().normalize(), files);
        if (json.isEmpty()) {
            throw new Failure(Kind.USAGE, Place.of(folder), "This folder holds no requests.", "");
        }
        Map<String, String> environments = new LinkedHashMap<>();
        json.environments().forEach((name, tree) -> environments.put(name, indented(tree)));
        String collection = indented(json.collection());
        List<Problem> warnings = new ArrayList<>(json.warnings());
        if (!json.secretNames().isEmpty()) {
            warnings.add(new Problem(
                    Kind.VARIABLE,
                    "Secrets are not exported.",
                    "Give these variables values in Postman: " + String.join(", ", json.secretNames()) + "."));
        }
        return new PostmanExport(collection, environments, warnings);
    }

    /** Writes the collection, and beside it each environment under a name that starts with the collection's. */
    public List<Path> write(Path file) {
        String stem = Documents.name(file).replaceFirst("(\\.postman_collection)?\\.json$", "");
        Map<Path, String> texts = new LinkedHashMap<>(Map.of(file, collection));
        environments.forEach((name, text) -> texts.put(
                file.resolveSibling(stem + "." + Batch.variableName(name) + ".postman_environment.json"), text));
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw FileErrors.writing(file, e);
        }
        texts.forEach((path, text) -> AtomicFile.write(path, text.getBytes(StandardCharsets.UTF_8)));
        return List.copyOf(texts.keySet());
    }

    private static String indented(Tree tree) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.generator(out)) {
            Json.write(json.useDefaultPrettyPrinter(), tree.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8) + "\n";
    }

    @Override
    public String toString() {
        return "PostmanExport";
    }
}
