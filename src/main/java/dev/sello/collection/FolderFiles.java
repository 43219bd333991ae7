package dev.sello.collection;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileStamp;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds and reads the {@code sello.toml} files above a folder. Each is parsed once for as long as it stays the same. */
public final class FolderFiles {
    private final Path home;
    private final BiPredicate<Path, Path> sameOwner;
    private final Map<Path, Parsed> parsed = new ConcurrentHashMap<>();

    private record Parsed(FileStamp stamp, FolderLayer layer) {}

    public FolderFiles(Path home) {
        this(home, FolderFiles::haveOneOwner);
    }

    FolderFiles(Path home, BiPredicate<Path, Path> sameOwner) {
        this.sameOwner = sameOwner;
        this.home = home;
    }

    /** Those that may apply, nearest first, found without reading any. */
    public List<Path> above(Path folder) {
        List<Path> found = new ArrayList<>();
        for (Path at = folder.toAbsolutePath().normalize(); at != null && !at.equals(home); at = at.getParent()) {
            if (Files.isRegularFile(at.resolve(RequestDocument.FOLDER_FILE))) {
                found.add(at.resolve(RequestDocument.FOLDER_FILE));
            }
            if (Files.exists(at.resolve(".git"))) {
                break;
            }
        }
        return found;
    }

    /** The request's file, or without one its folder, decides whose files count. */
    public Inheritance load(Path folder, @Nullable Path request) {
        List<FolderLayer> layers = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        for (Path file : above(folder)) {
            if (!sameOwner.test(file, request != null && Files.exists(request) ? request : folder)) {
                warnings.add(new Problem(
                        Kind.FILE,
                        Place.of(file),
                        "This file belongs to another user than the request does, so it is skipped.",
                        "Give both the same owner if you trust it."));
                continue;
            }
            try {
                layers.add(0, read(file));
            } catch (Failure broken) {
                return new Inheritance(folder, layers, warnings, broken.problems());
            }
            warnings.addAll(layers.get(0).document().warnings());
            if (layers.get(0).settings().folder().root()) {
                break;
            }
        }
        return new Inheritance(folder, layers, warnings, List.of());
    }

    private FolderLayer read(Path file) {
        FileStamp stamp = FileStamp.of(file);
        Parsed known = parsed.get(file);
        if (known == null || !known.stamp().equals(stamp)) {
            known = new Parsed(stamp, new FolderLayer(file, RequestDocument.read(file)));
            parsed.put(file, known);
        }
        return known.layer();
    }

    private static boolean haveOneOwner(Path one, Path other) {
        try {
            return Files.getOwner(one).equals(Files.getOwner(other));
        } catch (IOException | UnsupportedOperationException noOwners) {
            return true;
        }
    }
}
