package dev.sello.transfer.batch;

import dev.sello.collection.NaturalOrder;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads the files of other tools. */
public final class Documents {
    public static final int MAX_MEBIBYTES = 128;

    private Documents() {}

    public static String text(Path file, Batch batch) {
        return text(TextFile.read(file, MAX_MEBIBYTES), Place.of(file), batch);
    }

    public static String text(TextFile file, Place place, Batch batch) {
        file.encodingWarning(place)
                .ifPresent(warning -> batch.note(String.valueOf(warning.place()), warning.message()));
        return file.text();
    }

    /** A folder's files and folders by name, without hidden ones and links to folders. */
    public static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child ->
                            !name(child).startsWith(".") && !name(child).equals("node_modules"))
                    .filter(child -> Files.isRegularFile(child) || Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
                    .sorted(Comparator.comparing(Documents::name, NaturalOrder::compare))
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    public static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    public static boolean hasExtension(Path file, String extensions) {
        return name(file).matches("(?is).*\\.(" + extensions + ")") && Files.isRegularFile(file);
    }
}
