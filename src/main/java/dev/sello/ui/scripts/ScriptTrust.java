package dev.sello.ui.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.git.Git;
import dev.sello.request.Scripts;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whose scripts may run. An answer covers a repository or folder; a script that was typed or imported is known by its
 * digest, so that it vouches for no other. It is kept with the session, and used on the FX thread.
 */
public final class ScriptTrust {
    private static final String ANSWER = "scripts:";
    private static final String IMPORTED = "scripts-imported:";
    private static final String TYPED = "script-typed:";
    private static final String RUN = "run";
    private static final int DIGEST_BYTES = 20;

    /** What a question is about. A repository does not take the answer of a folder around it. */
    record Home(Path folder, boolean isRepository) {
        /** Reads the disk. */
        static Home of(Path folder, UnaryOperator<Path> collections) {
            Optional<Path> repository = Git.repositoryOf(folder);
            return new Home(
                    FileErrors.realPath(repository.orElseGet(() -> collections.apply(folder))), repository.isPresent());
        }
    }

    private final Map<String, String> memory;
    private final Path examples;
    /** Texts that were only passed through while typing, which the next key replaces. */
    private final Set<String> passing = new HashSet<>();

    public ScriptTrust(Map<String, String> memory, Path examples) {
        this.memory = memory;
        this.examples = examples;
    }

    Optional<Boolean> answerFor(Home home) {
        return outwards(home.folder())
                .limit(home.isRepository() ? 1 : Long.MAX_VALUE)
                .flatMap(folder -> Stream.ofNullable(memory.get(ANSWER + folder)))
                .findFirst()
                .map(RUN::equals);
    }

    void answer(Path folder, boolean runs) {
        memory.put(ANSWER + folder, runs ? RUN : "skip");
    }

    void forget(Path folder) {
        memory.remove(ANSWER + folder);
    }

    Map<Path, Boolean> answers() {
        Map<Path, Boolean> answers = new TreeMap<>();
        memory.forEach((key, value) -> {
            if (key.startsWith(ANSWER)) {
                answers.put(Path.of(key.substring(ANSWER.length())), value.equals(RUN));
            }
        });
        return answers;
    }

    boolean isOwn(Scripts scripts, @Nullable Path folder) {
        return sources(scripts).allMatch(source -> isOwn(source, folder));
    }

    boolean isOwn(String source, @Nullable Path folder) {
        if (source.isBlank() || (folder != null && folder.startsWith(examples))) {
            return true;
        }
        String digest = digest(source);
        return memory.containsKey(TYPED + digest)
                || outwards(folder)
                        .anyMatch(above ->
                                memory.getOrDefault(IMPORTED + above, "").contains(digest));
    }

    /** Notes an edit of a script that was the user's own. */
    void typed(String before, String after) {
        String old = TYPED + digest(before);
        if (passing.remove(old)) {
            memory.remove(old);
        }
        String key = TYPED + digest(after);
        if (!after.isBlank() && memory.putIfAbsent(key, RUN) == null) {
            passing.add(key);
        }
    }

    /** Keeps what has been typed so far for good, since a file or another tab may now hold it. */
    public void keepTyped() {
        passing.clear();
    }

    void adopt(Scripts scripts) {
        sources(scripts).forEach(source -> memory.put(TYPED + digest(source), RUN));
    }

    /** Reads the files that an import wrote, so it belongs in the background. Returns what {@link #imported} takes. */
    public static List<String> digestsIn(Stream<Path> files) {
        return files.flatMap(
                        file -> sources(RequestDocument.read(file).request().scripts()))
                .map(ScriptTrust::digest)
                .distinct()
                .toList();
    }

    public void imported(Path folder, List<String> digests) {
        if (!digests.isEmpty()) {
            memory.merge(
                    IMPORTED + folder.toAbsolutePath().normalize(),
                    String.join(" ", digests),
                    (old, more) -> old + " " + more);
        }
    }

    private static Stream<String> sources(Scripts scripts) {
        return Stream.of(scripts.before(), scripts.after()).filter(source -> !source.isBlank());
    }

    private static Stream<Path> outwards(@Nullable Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent);
    }

    private static String digest(String source) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256")
                                    .digest(source.replace("\r\n", "\n").strip().getBytes(UTF_8)),
                            0,
                            DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
