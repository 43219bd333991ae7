package dev.sello.send.context;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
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
public record SendSettings(
        Settings settings,
        Map<String, String> overrides,
        Function<Path, String> environments,
        Duration timeout,
        long maxSize,
        UnaryOperator<Path> collections) {
    public static SendSettings of(Settings settings) {
        return new SendSettings(
                settings,
                Map.of(),
                project -> "",
                Duration.ofSeconds(settings.get(Setting.TIMEOUT)),
                (long) settings.get(Setting.MAX_SIZE) << 20,
                folder -> folder);
    }

    public SendSettings withSettings(Settings newSettings) {
        return new SendSettings(newSettings, overrides, environments, timeout, maxSize, collections);
    }

    public SendSettings withOverrides(Map<String, String> newOverrides) {
        return new SendSettings(settings, Map.copyOf(newOverrides), environments, timeout, maxSize, collections);
    }

    public SendSettings withEnvironments(Function<Path, String> newEnvironments) {
        return new SendSettings(settings, overrides, newEnvironments, timeout, maxSize, collections);
    }

    public SendSettings withLimits(Duration newTimeout, long newMaxSize) {
        return new SendSettings(settings, overrides, environments, newTimeout, newMaxSize, collections);
    }

    public SendSettings withCollections(UnaryOperator<Path> newCollections) {
        return new SendSettings(settings, overrides, environments, timeout, maxSize, newCollections);
    }

    @Override
    public String toString() {
        return "Options" + overrides.keySet();
    }
}
