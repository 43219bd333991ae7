package dev.sello.dotenv;

import dev.sello.files.TextFile;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Path;
import java.util.List;

/** One {@code .env} file, losslessly. */
public record EnvDocument(TextFile source, Place place, List<EnvLine> lines, List<Problem> warnings) {
    public static final int MAX_MEBIBYTES = 4;

    public static EnvDocument read(Path file) {
        return parse(TextFile.read(file, MAX_MEBIBYTES), Place.of(file));
    }

    public static EnvDocument parse(TextFile source, Place place) {
        return EnvParser.parse(source, place);
    }

    public Path path() {
        return Path.of(place.file());
    }

    public String fileName() {
        return String.valueOf(path().getFileName());
    }

    /** Every entry in file order, repeated keys included. */
    public List<EnvLine.Entry> entries() {
        return lines.stream()
                .filter(EnvLine.Entry.class::isInstance)
                .map(EnvLine.Entry.class::cast)
                .toList();
    }
}
