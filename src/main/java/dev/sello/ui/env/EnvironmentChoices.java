package dev.sello.ui.env;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/** The environment that is chosen for each project. It is kept with the session, outside the repository. */
public final class EnvironmentChoices {
    private static final String PREFIX = "environment:";

    private final Map<String, String> memory;

    public EnvironmentChoices(Map<String, String> memory) {
        this.memory = memory;
    }

    void choose(Path project, String environment) {
        memory.compute(PREFIX + project, (key, old) -> environment.isEmpty() ? null : environment);
    }

    /** The choices as they are now, for use on any thread. */
    public Function<Path, String> snapshot() {
        Map<String, String> copy = Map.copyOf(memory);
        return project -> copy.getOrDefault(PREFIX + project, "");
    }
}
