package dev.sello.checks;

import dev.sello.http.message.UploadFolder;
import dev.sello.platform.text.TextFile;
import dev.sello.request.Checks;
import dev.sello.request.JsonText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The schema files that a request may read. One that has no folder yet may read none. */
public record SchemaFiles(@Nullable UploadFolder folder) {
    private static final int MAX_MEBIBYTES = 16;

    /** A folder's checks for a request further down, from which the prefix, such as {@code ../}, leads to that folder. */
    public static Checks rebase(Checks checks, String prefix) {
        return checks.withThat(checks.that().stream()
                .map(check -> check.mapValues(test -> {
                    boolean relative = test.key().equals(CheckTest.SCHEMA.key())
                            && test.value().matches("(?s)\"(?![/\"]|[A-Za-z]:).*");
                    return relative
                            ? '"' + JsonText.escape(prefix) + test.value().substring(1)
                            : test.value();
                }))
                .toList());
    }

    String address(String path) {
        try {
            return saved().base().resolve(path).normalize().toUri().toString();
        } catch (InvalidPathException e) {
            throw JsonSchemas.unusable("The schema's path is not valid.");
        }
    }

    /** Empty unless the address is that of a file on this machine. */
    Optional<String> read(String address) {
        if (!address.matches("file:(//)?/[^/].*")) {
            return Optional.empty();
        }
        Path file = Path.of(URI.create(address.replace(" ", "%20"))).normalize();
        Path boundary = saved().boundary();
        String name = "The schema " + file.getFileName();
        try {
            if (!file.startsWith(boundary) || !file.toRealPath().startsWith(boundary.toRealPath())) {
                throw JsonSchemas.unusable(name + " is outside " + boundary + ".");
            }
        } catch (IOException e) {
            throw JsonSchemas.unusable(name + " does not exist.");
        }
        if (!Files.isRegularFile(file)) {
            throw JsonSchemas.unusable(name + " is not a file.");
        }
        String text = TextFile.read(file, MAX_MEBIBYTES).text();
        ExactJson.read(text, name);
        return Optional.of(text);
    }

    private UploadFolder saved() {
        if (folder == null) {
            throw JsonSchemas.unusable("Save the request first, since the schema's path counts from its folder.");
        }
        return folder;
    }
}
