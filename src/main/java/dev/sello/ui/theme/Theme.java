package dev.sello.ui.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.files.Resources;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.ui.async.Latest;
import dev.sello.ui.services.Services;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/** Applies the theme and the fonts that the settings ask for. */
public final class Theme {
    private final Scene scene;
    private final Services services;
    private final Latest detection;
    private final Map<String, String> memory;

    /** The memory keeps the system's last answer, so that the first frame need not wait for a new one. */
    public Theme(Scene scene, Services services, Map<String, String> memory) {
        this.scene = scene;
        this.services = services;
        this.memory = memory;
        this.detection = new Latest(services.background());
        services.preferences().of(Setting.THEME).subscribe(theme -> applyColours());
        services.preferences()
                .of(Setting.FONT_SIZE)
                .subscribe(size -> scene.getRoot().setStyle("-fx-font-size: " + size + "px;"));
        services.preferences().of(Setting.FONT).subscribe(this::applyFont);
    }

    /** Comes before the first control, which would otherwise have JavaFX load its default theme for nothing. */
    public static void prepare(Settings settings, Map<String, String> memory) {
        applyBase(isDark(settings, memory));
    }

    private static boolean isDark(Settings settings, Map<String, String> memory) {
        String theme = settings.get(Setting.THEME);
        return theme.equals("dark") || (theme.equals("system") && "dark".equals(memory.get("system-theme")));
    }

    private static void applyBase(boolean dark) {
        String base = Resources.url(dark ? "ui/primer-dark.css" : "ui/primer-light.css");
        if (!base.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(base);
        }
    }

    public static void loadFonts() {
        Stream.of("Inter-Regular.otf", "Inter-Bold.otf", "JetBrainsMono-Regular.ttf")
                .forEach(file -> Font.loadFont(Resources.url("ui/fonts/" + file), 13));
    }

    /** JavaFX 21 is not told when the system's theme changes, so the window asks whenever it gets the focus. */
    public void followSystem() {
        if (services.preferences().get(Setting.THEME).equals("system")) {
            detection.run(() -> SystemTheme.isDark(services.environment()), dark -> {
                memory.put("system-theme", dark ? "dark" : "light");
                applyColours();
            });
        }
    }

    private void applyColours() {
        boolean dark = isDark(services.preferences().all().getValue(), memory);
        applyBase(dark);
        setSheet(0, Resources.url(dark ? "ui/dark.css" : "ui/light.css"));
        setSheet(1, Resources.url("ui/controls.css"));
        setSheet(2, Resources.url("ui/window.css"));
        scene.setFill(Color.web(dark ? "#17181d" : "#ffffff"));
    }

    private void applyFont(String family) {
        scene.getStylesheets().removeIf(sheet -> sheet.startsWith("data:"));
        if (!family.isBlank()) {
            String css = ".code, .code.code-area { -fx-font-family: \"" + family.replaceAll("[\"\\\\\\p{Cntrl}]", "")
                    + "\"; }";
            scene.getStylesheets()
                    .add("data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8)));
        }
    }

    private void setSheet(int index, String url) {
        List<String> sheets = scene.getStylesheets();
        if (index == sheets.size()) {
            sheets.add(url);
        } else if (!sheets.get(index).equals(url)) {
            sheets.set(index, url);
        }
    }
}
