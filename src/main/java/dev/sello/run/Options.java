package dev.sello.run;

import dev.sello.settings.Setting;
import dev.sello.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/**
 * What one send goes by: the settings, with whatever the command line overrides.
 *
 * @param overrides the values of {@code --var}
 * @param environments gives the environment that is chosen for a project's folder; empty for none
 */
public record Options(
        Settings settings,
        Map<String, String> overrides,
        Function<Path, String> environments,
        Duration timeout,
        long maxSize) {
    public static Options of(Settings settings) {
        return new Options(
                settings,
                Map.of(),
                project -> "",
                Duration.ofSeconds(settings.get(Setting.TIMEOUT)),
                (long) settings.get(Setting.MAX_SIZE) << 20);
    }

    public Options withSettings(Settings newSettings) {
        return new Options(newSettings, overrides, environments, timeout, maxSize);
    }

    public Options withOverrides(Map<String, String> newOverrides) {
        return new Options(settings, Map.copyOf(newOverrides), environments, timeout, maxSize);
    }

    public Options withEnvironments(Function<Path, String> newEnvironments) {
        return new Options(settings, overrides, newEnvironments, timeout, maxSize);
    }

    public Options withLimits(Duration newTimeout, long newMaxSize) {
        return new Options(settings, overrides, environments, newTimeout, newMaxSize);
    }

    @Override
    public String toString() {
        return "Options" + overrides.keySet();
    }
}
