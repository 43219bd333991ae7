package dev.sello.send;

import dev.sello.cartero.RequestDocument;
import dev.sello.problem.Failure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds a request by what a script calls it, which is often the name that it had before an import. */
public final class RequestNames {
    private final List<Path> files;
    private final Map<Path, String> declared = new HashMap<>();

    public RequestNames(List<Path> files) {
        this.files = files;
    }

    public Optional<Path> find(String name) {
        return first(file -> !name.isEmpty()
                        && declared.computeIfAbsent(file, RequestNames::declaredName)
                                .equals(name))
                .or(() -> first(file -> RequestDocument.nameOf(file).equals(name)))
                .or(() -> first(file -> isCalled(RequestDocument.nameOf(file), name)));
    }
    /** By its path below the folder, or else by its name. */
    Optional<Path> find(Path folder, String path) {
        List<String> steps = List.of(path.replaceFirst("^\\.?/", "")
                .replaceFirst("\\.(cartero|bru)$", "")
                .split("/", -1));
        return first(file -> stepsTo(folder, file).equals(steps))
                .or(() -> first(file -> {
                    List<String> own = stepsTo(folder, file);
                    return own.size() == steps.size()
                            && IntStream.range(0, own.size()).allMatch(i -> isCalled(own.get(i), steps.get(i)));
                }))
                .or(() -> find(path));
    }

    private Optional<Path> first(Predicate<Path> test) {
        return files.stream().filter(test).findFirst();
    }

    private static List<String> stepsTo(Path folder, Path file) {
        List<String> steps = new ArrayList<>();
        folder.relativize(file).forEach(step -> steps.add(step.toString()));
        steps.set(steps.size() - 1, RequestDocument.nameOf(file));
        return steps;
    }

    private static boolean isCalled(String fileName, String name) {
        String wanted = slug(name);
        return !wanted.isEmpty()
                && (slug(fileName.replaceFirst("^[0-9]+[-_. ]+", "")).equals(wanted)
                        || slug(fileName).equals(wanted));
    }

    private static String slug(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "");
    }
    /** A broken file is reported when its turn comes. */
    private static String declaredName(Path file) {
        try {
            return RequestDocument.read(file).request().scripts().name();
        } catch (Failure broken) {
            return "";
        }
    }
}
