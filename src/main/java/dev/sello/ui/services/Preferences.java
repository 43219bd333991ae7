package dev.sello.ui.services;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import dev.sello.ui.async.Background;
import java.util.concurrent.Executors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The settings as the window sees them: a change applies at once and is stored in the background. */
public final class Preferences {
    private final ObjectProperty<Settings> settings;
    private final SettingsFile file;
    private final Background background;

    public Preferences(Settings loaded, SettingsFile file, Background background) {
        this.settings = new SimpleObjectProperty<>(loaded);
        this.file = file;
        this.background = background;
    }

    public ObservableValue<Settings> all() {
        return settings;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get().get(setting);
    }

    public <T> ObservableValue<T> of(Setting<T> setting) {
        return settings.map(current -> current.get(setting));
    }

    public <T> void set(Setting<T> setting, T value) {
        if (!value.equals(get(setting))) {
            settings.set(settings.get().with(setting, value));
            background.inOrder(Executors.callable(() -> file.save(setting, value), true), saved -> {});
        }
    }
}
