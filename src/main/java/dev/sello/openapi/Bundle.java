package dev.sello.openapi;

import dev.sello.platform.files.FileStamp;
import dev.sello.platform.git.Git;
import dev.sello.platform.text.JsonOrYaml;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Percent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the files that a document refers to under one key of its root, and makes the references local. */
final class Bundle {
    private static final String KEY = "x-sello-files";
    private static final int MAX_MEBIBYTES = 128;
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]{2}");
    private static final Pattern READABLE = Pattern.compile("(?is).*\\.(json|ya?ml)");

    private record Part(Path file, String prefix, Tree content) {}

    private final Path source;
    private final Path boundary;
    private final Map<Path, FileStamp> stamps = new HashMap<>();
    private final Map<Path, Optional<String>> prefixes = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Deque<Part> waiting = new ArrayDeque<>();
    private final Map<String, Problem> notes = new LinkedHashMap<>();

    Bundle(Path file) {
        source = file.toAbsolutePath().normalize();
        Path folder = Objects.requireNonNullElse(source.getParent(), source);
        boundary = Git.repositoryOf(folder).orElse(folder);
    }

    Tree parse(Path file) {
        stamps.put(file, FileStamp.of(file));
        return JsonOrYaml.parse(TextFile.read(file, MAX_MEBIBYTES).text(), Place.of(file));
    }

    Tree gather(Tree document) {
        prefixes.put(source, Optional.of(""));
        Map<String, @Nullable Object> root = new LinkedHashMap<>();
        new Tree(localize(document.value(), new Part(source, "", document)))
                .members()
                .forEach((name, member) -> root.put(name, member.value()));
        Map<String, @Nullable Object> files = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            Part part = waiting.remove();
            files.put(
                    part.prefix().substring(KEY.length() + 2),
                    localize(part.content().value(), part));
        }
        if (!files.isEmpty()) {
            root.put(KEY, files);
        }
        return new Tree(root);
    }

    /** Also of the files that were missing, so that their arrival counts as a change. */
    Map<Path, FileStamp> stamps() {
        return stamps;
    }

    /** By the reference as it stands in the gathered document. */
    Map<String, Problem> notes() {
        return notes;
    }

    private @Nullable Object localize(@Nullable Object value, Part part) {
        if (value instanceof Map<?, ?> object) {
            Map<String, @Nullable Object> copy = new LinkedHashMap<>();
            object.forEach((name, member) -> copy.put(
                    String.valueOf(name),
                    "$ref".equals(name) && member instanceof String reference
                            ? local(reference, part)
                            : localize(member, part)));
            return copy;
        }
        return value instanceof List<?> list
                ? list.stream().map(item -> localize(item, part)).toList()
                : value;
    }

    private String local(String reference, Part part) {
        int hash = reference.indexOf('#');
        String path = hash < 0 ? reference : reference.substring(0, hash);
        String fragment = hash < 0 ? "" : reference.substring(hash + 1);
        if (path.isEmpty()) {
            return "#" + part.prefix() + fragment;
        }
        try {
            return prefixOf(target(path, part.file()))
                    .map(prefix -> "#" + prefix + fragment)
                    .orElse(reference);
        } catch (Failure failure) {
            Problem cause = failure.problem();
            Place place = cause.place() != null && cause.place().line() > 0 ? cause.place() : Place.of(part.file());
            notes.putIfAbsent(
                    reference,
                    new Problem(
                                    Kind.FILE,
                                    place,
                                    "The reference " + reference + " was not followed. " + cause.message(),
                                    cause.hint())
                            .inWindow(cause.windowHint()));
            return reference;
        }
    }

    private Path target(String path, Path from) {
        String decoded = Percent.decode(path);
        if (ADDRESS.matcher(decoded).lookingAt()) {
            throw refused("Sello fetches no document.");
        }
        try {
            return from.resolveSibling(decoded).normalize();
        } catch (InvalidPathException e) {
            throw refused("Its path is not valid.");
        }
    }

    /** Empty for a file that has already failed. */
    private Optional<String> prefixOf(Path file) {
        if (!prefixes.containsKey(file)) {
            prefixes.put(file, Optional.empty());
            requireReadable(file);
            Tree content = parse(file);
            String name = Objects.requireNonNull(source.getParent())
                    .relativize(file)
                    .toString()
                    .replaceAll("[^\\w.-]", "_");
            while (!taken.add(name)) {
                name += "_";
            }
            Part part = new Part(file, "/" + KEY + "/" + name, content);
            waiting.add(part);
            prefixes.put(file, Optional.of(part.prefix()));
        }
        return Objects.requireNonNull(prefixes.get(file));
    }

    private void requireReadable(Path file) {
        try {
            if (!file.startsWith(boundary) || !file.toRealPath().startsWith(boundary.toRealPath())) {
                throw refused("It leads outside " + boundary + ".");
            }
            if (!Files.isRegularFile(file)
                    || !READABLE.matcher(file.toRealPath().toString()).matches()) {
                throw refused("It is not a JSON or YAML file.");
            }
        } catch (IOException e) {
            stamps.put(file, FileStamp.of(file));
            throw refused("The file does not exist.");
        }
    }

    private static Failure refused(String reason) {
        return new Failure(Kind.FILE, reason, "");
    }
}
