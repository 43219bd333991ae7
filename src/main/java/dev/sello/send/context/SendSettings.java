package dev.sello.send.context;

import dev.sello.http.ConnectionPool;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.script.ScriptPolicy;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one send goes by: the settings, with whatever the command line overrides.
 *
 * @param overrides the values of {@code --var}
 * @param flags the options that the command line sets, which win over a request's
 * @param collections gives the folder whose cookies and captures a request's folder shares
 * @param environments gives the environment that is chosen for a project's folder; empty for none
 * @param connections those of the run that the send is part of, if any
 */
public record SendSettings(
        Settings settings,
        Map<String, String> overrides,
        Function<Path, String> environments,
        Duration timeout,
        long maxSize,
        UnaryOperator<Path> collections,
        RequestOptions flags,
        ScriptPolicy scripts,
        @Nullable ConnectionPool connections,
        Iteration iteration) {
    public static SendSettings of(Settings settings) {
        return new SendSettings(
                settings,
                Map.of(),
                project -> "",
                Duration.ofSeconds(settings.get(Setting.TIMEOUT)),
                (long) settings.get(Setting.MAX_SIZE) << 20,
                folder -> folder,
                RequestOptions.NONE,
                line -> {},
                null,
                Iteration.ONLY);
    }

    public SendSettings withSettings(Settings newSettings) {
        return new SendSettings(
                newSettings,
                overrides,
                environments,
                timeout,
                maxSize,
                collections,
                flags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withOverrides(Map<String, String> newOverrides) {
        return new SendSettings(
                settings,
                Map.copyOf(newOverrides),
                environments,
                timeout,
                maxSize,
                collections,
                flags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withEnvironments(Function<Path, String> newEnvironments) {
        return new SendSettings(
                settings,
                overrides,
                newEnvironments,
                timeout,
                maxSize,
                collections,
                flags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withLimits(Duration newTimeout, long newMaxSize) {
        return new SendSettings(
                settings,
                overrides,
                environments,
                newTimeout,
                newMaxSize,
                collections,
                flags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withCollections(UnaryOperator<Path> newCollections) {
        return new SendSettings(
                settings,
                overrides,
                environments,
                timeout,
                maxSize,
                newCollections,
                flags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withFlags(RequestOptions newFlags) {
        return new SendSettings(
                settings,
                overrides,
                environments,
                timeout,
                maxSize,
                collections,
                newFlags,
                scripts,
                connections,
                iteration);
    }

    public SendSettings withScripts(ScriptPolicy newScripts) {
        return new SendSettings(
                settings,
                overrides,
                environments,
                timeout,
                maxSize,
                collections,
                flags,
                newScripts,
                connections,
                iteration);
    }

    public SendSettings withConnections(ConnectionPool pool) {
        return new SendSettings(
                settings, overrides, environments, timeout, maxSize, collections, flags, scripts, pool, iteration);
    }

    public SendSettings withIteration(Iteration newIteration) {
        return new SendSettings(
                settings,
                overrides,
                environments,
                timeout,
                maxSize,
                collections,
                flags,
                scripts,
                connections,
                newIteration);
    }

    /** A flag wins over the request's option, and that over the setting. */
    public SendSettings under(RequestOptions requested) {
        RequestOptions options = flags.over(requested);
        Settings changed = set(
                settings,
                Setting.FOLLOW_REDIRECTS,
                options.get(RequestOption.FOLLOW_REDIRECTS).map(Boolean::valueOf));
        changed = set(
                changed,
                Setting.MAX_REDIRECTS,
                options.get(RequestOption.MAX_REDIRECTS).map(Integer::valueOf));
        changed =
                set(changed, Setting.COOKIES, options.get(RequestOption.COOKIES).map(Boolean::valueOf));
        return withSettings(changed)
                .withLimits(
                        options.get(RequestOption.TIMEOUT)
                                .map(seconds -> Duration.ofMillis(new BigDecimal(seconds)
                                        .movePointRight(3)
                                        .longValue()))
                                .orElse(timeout),
                        maxSize);
    }

    private static <T> Settings set(Settings settings, Setting<T> setting, Optional<T> value) {
        return value.isPresent() ? settings.with(setting, value.get()) : settings;
    }

    @Override
    public String toString() {
        return "SendSettings" + overrides.keySet();
    }
}
