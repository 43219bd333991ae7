package dev.sello.run;

import dev.sello.settings.Setting;
import dev.sello.settings.Settings;
import java.time.Duration;
import java.util.Map;

/**
 * What one send goes by: the settings, with whatever the command line overrides.
 *
 * @param overrides the values of {@code --var}
 */
public record Options(Settings settings, Map<String, String> overrides, Duration timeout, long maxSize) {
    public static Options of(Settings settings) {
        return new Options(
                settings,
                Map.of(),
                Duration.ofSeconds(settings.get(Setting.TIMEOUT)),
                (long) settings.get(Setting.MAX_SIZE) << 20);
    }

    public Options withSettings(Settings newSettings) {
        return new Options(newSettings, overrides, timeout, maxSize);
    }

    public Options withOverrides(Map<String, String> newOverrides) {
        return new Options(settings, Map.copyOf(newOverrides), timeout, maxSize);
    }

    public Options withLimits(Duration newTimeout, long newMaxSize) {
        return new Options(settings, overrides, newTimeout, newMaxSize);
    }

    @Override
    public String toString() {
        return "Options" + overrides.keySet();
    }
}
