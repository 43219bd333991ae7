package dev.sello.collection;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.KeyPlaces;
import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.RequestOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds, without sending, a {@code needs} that could never be met. Each request is followed once. */
public final class NeedsCheck {
    private final FolderFiles folderFiles;
    private final Set<Path> followed = new HashSet<>();

    public NeedsCheck(FolderFiles folderFiles) {
        this.folderFiles = folderFiles;
    }

    /** What is wrong with the paths that this request or {@code sello.toml} itself lists. */
    public static List<Problem> paths(Path file, RequestDocument document) {
        return document.request().options().list(RequestOption.NEEDS).stream()
                .filter(path -> !Files.isRegularFile(file.resolveSibling(path))
                        || !RequestDocument.isRequestFile(file.resolveSibling(path)))
                .map(path -> new Problem(
                        Kind.REQUEST_FILE,
                        place(document, file),
                        "The needed request " + path + " does not exist, or is not a .cartero file.",
                        "The path counts from this file's folder."))
                .toList();
    }

    /** The cycles, and the broken or outlying requests, that a send of this one would meet and no earlier one did. */
    public List<Problem> chain(Path file, RequestDocument document) {
        List<Problem> found = new ArrayList<>();
        follow(file.toAbsolutePath().normalize(), document, new ArrayList<>(), found);
        return found;
    }

    private void follow(Path file, RequestDocument document, List<Path> chain, List<Problem> found) {
        Path folder = requireNonNull(file.getParent());
        Inheritance inheritance = folderFiles.load(folder, file);
        if (!followed.add(file) || !inheritance.errors().isEmpty()) {
            return;
        }
        chain.add(file);
        for (String path : inheritance.apply(document.request(), file).options().list(RequestOption.NEEDS)) {
            Path needed = folder.resolve(path).normalize();
            if (chain.contains(needed)) {
                String cycle = Stream.concat(chain.stream().skip(chain.indexOf(needed)), Stream.of(needed))
                        .map(RequestDocument::nameOf)
                        .collect(Collectors.joining(" -> "));

                found.add(new Problem(
                        Kind.REQUEST_FILE,
                        inForce(file, document, inheritance),
                        "These requests need each other: " + cycle + ".",
                        "Take one of them out of its needs."));
            } else if (Files.exists(needed)
                    && !FileErrors.realPath(needed).startsWith(FileErrors.realPath(inheritance.boundary()))) {
                found.add(new Problem(
                        Kind.REQUEST_FILE,
                        inForce(file, document, inheritance),
                        "The needed request " + needed + " is outside " + inheritance.boundary() + ".",
                        "Put a sello.toml in a folder that holds both."));
            } else if (!followed.contains(needed) && Files.isRegularFile(needed)) {
                try {
                    follow(needed, RequestDocument.read(needed), chain, found);
                } catch (Failure broken) {
                    found.addAll(broken.problems());
                }
            }
        }
        chain.remove(file);
    }

    private static Place place(RequestDocument document, Path file) {
        return new KeyPlaces(document, file).of("options", "needs");
    }

    private static Place inForce(Path file, RequestDocument document, Inheritance inheritance) {
        return inheritance
                .option(RequestOption.NEEDS, file)
                .filter(from -> !document.request().options().values().containsKey(RequestOption.NEEDS))
                .map(from -> place(from.layer().document(), from.layer().file()))
                .orElseGet(() -> place(document, file));
    }
}
