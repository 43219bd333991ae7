package dev.sello.transfer.sync;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderFiles;
import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.problem.Failure;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.transfer.importer.LaterNames;
import dev.sello.transfer.openapi.Api;
import dev.sello.transfer.openapi.ApiOperation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a place for the request of each new operation, and fits the request to what it inherits there. */
final class Additions {

    private final Path root;
    private final Api api;
    private final FolderFiles settings;
    private final Map<String, List<Existing>> byTag = new HashMap<>();
    private final Map<String, Path> folders = new HashMap<>();
    private final LaterNames names = new LaterNames();
    private final Map<Path, Inheritance> inherited = new HashMap<>();
    private final Map<Path, RequestDocument> folderFiles = new LinkedHashMap<>();
    private final Map<String, String> baseUrls = new HashMap<>();
    private final List<Existing> known;

    Additions(Path root, Api api, List<Existing> files, Matching matching, FolderFiles settings) {
        this.root = root;
        this.api = api;
        this.settings = settings;
        known = files.stream()
                .filter(file -> matching.operationOf(file).isPresent())
                .toList();
        known.forEach(file -> byTag.computeIfAbsent(
                        matching.operationOf(file).orElseThrow().tag(), tag -> new ArrayList<>())
                .add(file));
    }

    /** In the folder that holds most of its tag, after what is there. */
    Path place(ApiOperation operation) {
        return names.request(folders.computeIfAbsent(operation.tag(), this::folderOf), operation.name());
    }

    /** The settings of the folders that new tags need. */
    Map<Path, RequestDocument> folderFiles() {
        return folderFiles;
    }

    private Path folderOf(String tag) {
        Map<Path, Integer> counts = new LinkedHashMap<>();
        byTag.getOrDefault(tag, List.of()).forEach(file -> counts.merge(file.folder(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(() -> tag.isEmpty() ? root : newFolder(tag));
    }

    private Path newFolder(String tag) {
        Path folder = names.folder(root, tag);
        if (!Files.exists(folder) && !api.describe(tag).isEmpty()) {
            folderFiles.put(
                    folder.resolve(RequestDocument.FOLDER_FILE),
                    RequestDocument.ofFolder(Request.of("GET", "").withDescription(api.describe(tag))));
        }
        return folder;
    }

    /** It carries the base URL and the auth itself where no folder gives them. */
    Request request(ApiOperation operation, Path file) {
        Inheritance outer = inherited.computeIfAbsent(
                requireNonNull(file.getParent()),
                folder -> settings.load(Files.isDirectory(folder) ? folder : root, null));
        if (!outer.errors().isEmpty()) {
            throw new Failure(outer.errors());
        }
        Request request = operation.under(outer.auth().isPresent() ? api.auth() : Auth.NONE);
        if (baseUrl(request.variables().stream()).isPresent()
                || outer.layers().stream().map(FolderLayer::settings).anyMatch(Additions::hasBaseUrl)) {
            return request;
        }
        Field base = Field.of(ApiOperation.BASE, baseUrls.computeIfAbsent(operation.tag(), this::neighboursBaseUrl));
        return base.value().isEmpty()
                ? request
                : request.withVariables(Stream.concat(Stream.of(base), request.variables().stream())
                        .toList());
    }

    /** Empty if the neighbours leave it to {@code .env}, which a row in the request would override. */
    private String neighboursBaseUrl(String tag) {
        return byTag.getOrDefault(tag, known).stream()
                .findFirst()
                .map(file ->
                        baseUrl(file.document().request().variables().stream()).orElse(""))
                .orElse(api.baseUrl());
    }

    private static boolean hasBaseUrl(Request folder) {
        return baseUrl(Stream.concat(
                        folder.variables().stream(),
                        folder.folder().environments().values().stream().flatMap(List::stream)))
                .isPresent();
    }

    private static Optional<String> baseUrl(Stream<Field> rows) {
        return rows.filter(row -> row.active() && row.name().equals(ApiOperation.BASE))
                .map(Field::value)
                .findFirst();
    }
}
