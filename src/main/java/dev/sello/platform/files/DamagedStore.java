package dev.sello.platform.files;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What happens to one of Sello's own files when it cannot be used. */
public final class DamagedStore {
    private DamagedStore() {}

    /** Gives the file a suffix that no other has. Files named like it plus one of the endings go with it. */
    public static Path rename(Path file, String suffix, List<String> endings) {
        Path aside = file.resolveSibling(file.getFileName() + "." + suffix);
        for (int n = 2; Files.exists(aside); n++) {
            aside = file.resolveSibling(file.getFileName() + "." + suffix + "-" + n);
        }
        try {
            Files.move(file, aside);
            for (String ending : endings) {
                Path side = Path.of(file + ending);
                Path sideAside = Path.of(aside + ending);
                Files.deleteIfExists(sideAside);
                if (Files.exists(side)) {
                    Files.move(side, sideAside);
                }
            }
        } catch (IOException e) {
            throw FileErrors.writing(aside, e);
        }
        return aside;
    }

    /** Renames the file so that nothing overwrites it, and returns the message for the user. */
    public static Problem setAside(Path file, String cause) {
        return setAside(file, cause, List.of());
    }

    public static Problem setAside(Path file, String cause, List<String> endings) {
        Path aside = rename(file, "damaged", endings);
        return new Problem(
                Kind.FILE,
                Place.of(file),
                "The file is damaged: " + cause,
                "It was kept as " + aside.getFileName() + ".");
    }

    public static Problem newer(Path file, long version) {
        return new Problem(
                Kind.FILE,
                Place.of(file),
                "A newer Sello wrote this file (format " + version + ").",
                "It was left untouched; update Sello to use it.");
    }
}
