package dev.sello.secrets.registry;

import dev.sello.platform.files.FileErrors;
import dev.sello.platform.git.Git;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.secrets.dotenv.EnvFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes a secret a variable of a project's folder in one environment. */
public record Binding(String secret, Path project, String environment, String variable) {
    public static final String DEFAULT = "default";

    /** Of the bindings that reach a folder, those in force: the named environment's over the default, then the nearest. */
    public static Map<String, Binding> inForce(List<Binding> reaching, String environment) {
        Map<String, Binding> found = new TreeMap<>();
        reaching.stream()
                .filter(binding -> binding.environment.equals(DEFAULT) || binding.environment.equals(environment))
                .sorted(Comparator.comparing((Binding binding) -> !binding.environment.equals(DEFAULT))
                        .thenComparing(binding -> binding.project.getNameCount()))
                .forEach(binding -> found.put(binding.variable, binding));
        return found;
    }

    /** The folder that bindings go to unless the user names one. */
    public static Path projectOf(Path folder) {
        return FileErrors.realPath(Git.repositoryOf(folder).orElse(folder));
    }

    public Map<String, @Nullable Object> toJson() {
        return Json.object(
                "name", secret, "project", project.toString(), "environment", environment, "variable", variable);
    }

    static Binding fromJson(Tree json) {
        return new Binding(
                json.text("name"), Path.of(json.text("project")), json.text("environment"), json.text("variable"));
    }

    /** The environment that a file's name stands for. A {@code .env.local} only overrides the default one's values. */
    public static String environmentOf(Path file) {
        String named = EnvFiles.environmentOf(file);
        return named.isEmpty() || named.equals("local") ? DEFAULT : named;
    }
}
