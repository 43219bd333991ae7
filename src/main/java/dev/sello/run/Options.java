package dev.sello.run;

import dev.sello.settings.Setting;
import dev.sello.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What one send goes by: the settings, with whatever the command line overrides.
 *
 * @param overrides the values of {@code --var}
 * @param collections gives the folder whose cookies and captures a request's folder shares
 * @param environments gives the environment that is chosen for a project's folder; empty for none
 */
public record Options(
        Settings settings,
        Map<String, String> overrides,
        Function<Path, String> environments,
        Duration timeout,
        long maxSize,
        UnaryOperator<Path> collections) {
    public static Options of(Settings settings) {
        return new Options(
                settings,
                Map.of(),
                project -> "",
                Duration.ofSeconds(settings.get(Setting.TIMEOUT)),
                (long) settings.get(Setting.MAX_SIZE) << 20,
                folder -> folder);
    }

    public Options withSettings(Settings newSettings) {
        return new Options(newSettings, overrides, environments, timeout, maxSize, collections);
    }

    public Options withOverrides(Map<String, String> newOverrides) {
        return new Options(settings, Map.copyOf(newOverrides), environments, timeout, maxSize, collections);
    }

    public Options withEnvironments(Function<Path, String> newEnvironments) {
        return new Options(settings, overrides, newEnvironments, timeout, maxSize, collections);
    }

    public Options withLimits(Duration newTimeout, long newMaxSize) {
        return new Options(settings, overrides, environments, newTimeout, newMaxSize, collections);
    }

    public Options withCollections(UnaryOperator<Path> newCollections) {
        return new Options(settings, overrides, environments, timeout, maxSize, newCollections);
    }

    @Override
    public String toString() {
        return "Options" + overrides.keySet();
    }
}
