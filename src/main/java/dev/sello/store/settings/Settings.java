package dev.sello.store.settings;

import java.util.HashMap;
import java.util.Map;

/** A value for every setting. Immutable. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<String, Object> values;

    private Settings(Map<String, Object> values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // with() stores only a setting's own type under its key
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting.key(), setting.fallback());
    }

    public <T> Settings with(Setting<T> setting, T value) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(setting.key(), value);
        return new Settings(changed);
    }
}
