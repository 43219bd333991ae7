package dev.sello.ui.theme;

import dev.sello.platform.process.OperatingSystem;
import dev.sello.platform.process.Programs;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Asks the desktop whether it is dark. */
final class SystemTheme {
    private SystemTheme() {}

    static boolean isDark(Map<String, String> environment) {
        return switch (OperatingSystem.current()) {
            case MAC -> answer("defaults", "read", "-g", "AppleInterfaceStyle").contains("dark");
            case WINDOWS ->
                answer(
                                "reg",
                                "query",
                                "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize",
                                "/v",
                                "AppsUseLightTheme")
                        .contains("0x0");
            case LINUX ->
                environment.containsKey("GTK_THEME")
                        ? environment
                                .getOrDefault("GTK_THEME", "")
                                .toLowerCase(Locale.ROOT)
                                .contains("dark")
                        : environment.containsKey("XDG_CURRENT_DESKTOP")
                                && Stream.of("color-scheme", "gtk-theme")
                                        .anyMatch(key -> answer("gsettings", "get", "org.gnome.desktop.interface", key)
                                                .contains("dark"));
        };
    }

    private static String answer(String... command) {
        return Programs.ask(List.of(command))
                .map(found -> found.output().toLowerCase(Locale.ROOT))
                .orElse("");
    }
}
