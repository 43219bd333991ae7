package dev.sello.transfer.importer;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.JsonOrYaml;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import dev.sello.transfer.bruno.BrunoImporter;
import dev.sello.transfer.curl.CurlImporter;
import dev.sello.transfer.har.HarImporter;
import dev.sello.transfer.httpfile.HttpFileImporter;
import dev.sello.transfer.insomnia.InsomniaImporter;
import dev.sello.transfer.openapi.OpenApiImporter;
import dev.sello.transfer.postman.PostmanImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that can be imported. */
public enum Format {
    CURL("curl", "sh|txt|curl|cmd|bat"),
    HTTP(".http", "http|rest"),
    POSTMAN("Postman", "json"),
    BRUNO("Bruno", "bru|ya?ml"),
    OPENAPI("OpenAPI", "json|ya?ml"),
    INSOMNIA("Insomnia", "json|ya?ml"),
    HAR("HAR", "har");

    private static final int SAMPLE = 1 << 20;

    private final String title;
    private final String extensions;

    Format(String title, String extensions) {
        this.title = title;
        this.extensions = extensions;
    }

    public String title() {
        return title;
    }

    public Batch read(Path source) {
        return read(source, new Batch());
    }

    Batch read(Path source, Batch batch) {
        if (this == BRUNO && Files.isDirectory(source)) {
            new BrunoImporter(batch).readCollection(source);
        } else if (Files.isDirectory(source)) {
            readFolder(source, batch.root, batch);
        } else {
            read(Documents.text(source, batch), Place.of(source), batch.root, batch);
        }
        if (this == HTTP) {
            HttpFileImporter.readEnvironments(
                    Files.isDirectory(source)
                            ? source
                            : requireNonNull(source.toAbsolutePath().getParent()),
                    batch);
        }
        return batch;
    }

    public Batch read(String text, Place place) {
        Batch batch = new Batch();
        read(text, place, batch.root, batch);
        return batch;
    }

    private void readFolder(Path source, Batch.Folder folder, Batch batch) {
        List<Path> children = Documents.children(source);
        List<Path> files = children.stream()
                .filter(child -> Documents.hasExtension(child, extensions))
                .toList();
        boolean alone = files.size() == 1 || (this == POSTMAN && PostmanImporter.areOneCollection(files));
        for (Path child : children) {
            if (files.contains(child)) {
                read(
                        Documents.text(child, batch),
                        Place.of(child),
                        alone ? folder : new Batch.Folder(folder, Documents.stem(child)),
                        batch);
            } else if (this == HTTP && Files.isDirectory(child)) {
                readFolder(child, new Batch.Folder(folder, Documents.name(child)), batch);
            }
        }
    }

    void read(String original, Place place, Batch.Folder folder, Batch batch) {
        String text = original.replace("\r\n", "\n");
        if (this == POSTMAN && EnumSet.of(INSOMNIA, HAR).contains(detect(text))) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "This file's format is " + detect(text).title + ", not Postman.",
                    "Import it with the format auto.");
        }
        switch (this) {
            case INSOMNIA -> new InsomniaImporter(batch).read(JsonOrYaml.parse(text, place), place, folder);
            case HAR -> new HarImporter(batch, folder).read(Json.parse(text, place), place);
            case CURL -> CurlImporter.read(text, place, folder, batch);
            case HTTP -> new HttpFileImporter(place, folder, batch).read(text);
            case POSTMAN -> new PostmanImporter(batch).read(Json.parse(text, place), place, folder);
            case BRUNO -> new BrunoImporter(batch).readSingle(text, place);
            case OPENAPI -> new OpenApiImporter(JsonOrYaml.parse(text, place), place, batch).read(folder);
        }
    }

    public static Format detect(Path source) {
        if (!Files.isDirectory(source)) {
            return Documents.hasExtension(source, HTTP.extensions)
                    ? HTTP
                    : detect(TextFile.read(source, Documents.MAX_MEBIBYTES).text());
        }
        if (Stream.of("bruno.json", "opencollection.yml").anyMatch(name -> Files.exists(source.resolve(name)))) {
            return BRUNO;
        }
        return Documents.children(source).stream()
                .filter(child -> Documents.hasExtension(child, "http|rest|bru|har|json|ya?ml"))
                .min(Comparator.comparing(child -> Documents.hasExtension(child, "json")))
                .map(Format::detect)
                .orElse(HTTP);
    }

    public static Format detect(String text) {
        String start = text.substring(0, Math.min(text.length(), SAMPLE)).stripLeading();
        if (isCurl(start)) {
            return CURL;
        }
        if (Pattern.compile("(?m)^type:\\s*[\"']?\\w+\\.insomnia\\.rest/")
                        .matcher(start)
                        .find()
                || (start.startsWith("{") && text.contains("\"__export_format\""))) {
            return INSOMNIA;
        }
        if (Pattern.compile("\\{\\s*\"log\"\\s*:").matcher(start).lookingAt()) {
            return HAR;
        }
        if (Pattern.compile("(?m)^(openapi|swagger)\\s*:").matcher(start).find()
                || (start.startsWith("{")
                        && Pattern.compile("\"(openapi|swagger)\"\\s*:")
                                .matcher(text)
                                .find())) {
            return OPENAPI;
        }
        return start.startsWith("{") ? POSTMAN : start.startsWith("meta {") || start.startsWith("info:") ? BRUNO : HTTP;
    }

    public static boolean isCurl(String text) {
        return Pattern.compile("\\s*(?:\\$\\s+)?curl(?:\\.exe)?\\s", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .lookingAt();
    }
}
