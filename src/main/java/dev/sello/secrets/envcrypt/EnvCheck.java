package dev.sello.secrets.envcrypt;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.git.Git;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.dotenv.JvmReading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is wrong or risky in a {@code .env} file, without decrypting anything. */
public final class EnvCheck {
    private static final Pattern SECRET_NAME = Pattern.compile(
            "(?i).*(secret|token|passw|pwd|credential|private|(^|[_.-])(pass|auth|dsn|salt)($|[_.-])|key($|[_.-])).*");
    private static final Pattern SECRET_VALUE = Pattern.compile(
            "(?s).*(://[^/\\s:]*:[^/\\s@$]+@|-----BEGIN [A-Z ]*KEY).*|(sk[-_]|gh[pos]_|github_pat_|AKIA|SG\\.|xox[bp]-|eyJ).{8,}");

    /** The problems, and whether adding the file to {@code .gitignore} would help. */
    public record Findings(List<Problem> problems, boolean shouldBeIgnored) {}

    private EnvCheck() {}

    public static Findings check(EnvDocument file, Map<String, String> process, boolean askDotenvJava) {
        List<Problem> problems =
                new ArrayList<>(new EnvVariables(List.of(file), definedElsewhere(file, process)).warnings());
        Map<String, Integer> seen = new HashMap<>();
        for (EnvLine.Entry entry : file.entries()) {
            Place place = file.place().at(entry.line(), 0);
            Integer earlier = seen.put(entry.key(), entry.line());
            if (earlier != null) {
                problems.add(new Problem(
                        Kind.FILE,
                        place,
                        entry.key() + " is a duplicate of line " + earlier + ", and wins.",
                        "Remove one."));
            }
            if (!Form.of(entry).isWellFormed(entry.value().text())) {
                problems.add(new Problem(
                        Kind.FILE,
                        place,
                        "The encrypted value of " + entry.key() + " is truncated or damaged.",
                        "Restore it, or set it again."));
            }
        }
        problems.addAll(missingKeys(file));
        List<String> secrets = Form.PLAIN.entriesIn(file).stream()
                .filter(EnvCheck::looksSecret)
                .map(EnvLine.Entry::key)
                .distinct()
                .toList();
        Git.Exposure exposure = secrets.isEmpty() ? Git.Exposure.SAFE : Git.exposure(file.path());
        if (exposure != Git.Exposure.SAFE) {
            boolean tracked = exposure == Git.Exposure.TRACKED;
            problems.add(new Problem(
                            Kind.FILE,
                            file.place(),
                            "Git " + (tracked ? "tracks" : "does not ignore") + " this file, and it has plain secrets: "
                                    + String.join(", ", secrets) + ".",
                            tracked
                                    ? "Encrypt it, or remove it with git rm --cached; change any secret that was pushed."
                                    : "Add it to .gitignore, or encrypt it.")
                    .because(Problem.Reason.EXPOSED_TO_GIT));
        }
        if (askDotenvJava || JvmReading.isJvmProject(file)) {
            problems.addAll(JvmReading.differences(file, process));
        }
        return new Findings(problems, exposure == Git.Exposure.NOT_IGNORED);
    }

    private static boolean looksSecret(EnvLine.Entry entry) {
        String value = entry.value().text();
        return !value.isEmpty()
                && !value.matches("\\$\\{[^}]*}")
                && !entry.key().startsWith("DOTENV_PUBLIC_KEY")
                && (SECRET_NAME.matcher(entry.key()).matches()
                        || SECRET_VALUE.matcher(value).matches());
    }

    /** The names that the process and the file's other layers supply. */
    private static Map<String, String> definedElsewhere(EnvDocument file, Map<String, String> process) {
        Map<String, String> names = new HashMap<>(process);
        otherLayers(file).forEach(layer -> layer.entries().forEach(entry -> names.put(entry.key(), "")));
        return names;
    }

    private static List<EnvDocument> otherLayers(EnvDocument file) {
        Path path = file.path().toAbsolutePath().normalize();
        String environment = EnvFiles.environmentOf(path);
        return environment.isEmpty()
                ? List.of()
                : EnvFiles.layers(requireNonNull(path.getParent()), environment).stream()
                        .filter(layer -> !layer.equals(path))
                        .map(EnvDocument::read)
                        .toList();
    }

    private static List<Problem> missingKeys(EnvDocument file) {
        Set<String> present = Stream.concat(Stream.of(file), otherLayers(file).stream())
                .flatMap(layer -> layer.entries().stream())
                .map(EnvLine.Entry::key)
                .collect(Collectors.toSet());
        return EnvFiles.example(requireNonNull(file.path().toAbsolutePath().getParent()))
                .map(EnvDocument::read)
                .stream()
                .flatMap(example -> example.entries().stream()
                        .map(EnvLine.Entry::key)
                        .distinct()
                        .filter(key -> !present.contains(key))
                        .map(key -> new Problem(
                                Kind.FILE,
                                file.place(),
                                key + " is missing, though " + example.fileName() + " lists it.",
                                "")))
                .toList();
    }
}
