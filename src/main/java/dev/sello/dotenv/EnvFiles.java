package dev.sello.dotenv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the {@code .env} files that apply to a folder. */
public final class EnvFiles {
    public static final String BASE = ".env";

    private EnvFiles() {}

    /** The nearest file named {@code .env}. A folder of that name, such as a Python environment, is passed over. */
    public static List<Path> nearest(Path start) {
        for (Path folder = start.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(BASE))) {
                return List.of(folder.resolve(BASE));
            }
        }
        return List.of();
    }
}
