package dev.sello.ui.settings;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.store.settings.Setting;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Action;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.scripts.TrustRows;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** Settings, in four pages. */
public final class SettingsSheet {
    private SettingsSheet() {}

    public static void open(Services services, ScriptTrust trust, Map<String, List<Action>> menus, String page) {
        Sections pages = styled(new Sections(), "settings");
        Sheet sheet = new Sheet("Settings", pages).sized(680, 620);
        SettingRows rows = new SettingRows(services, sheet.lifetime());
        pages.add(
                "Appearance",
                () -> page(
                        rows.options(
                                Setting.THEME,
                                "Theme",
                                "",
                                List.of(
                                        Map.entry("system", "System"),
                                        Map.entry("light", "Light"),
                                        Map.entry("dark", "Dark"))),
                        rows.font(),
                        rows.number(Setting.FONT_SIZE, "Text size", "Also changed by zooming.", "px"),
                        rows.toggle(Setting.WRAP, "Wrap long lines", ""),
                        rows.toggle(Setting.LINE_NUMBERS, "Line numbers", ""),
                        rows.number(Setting.INDENT, "Indent", "For typing and for formatting.", "spaces")));
        pages.add(
                "Network",
                () -> page(
                        rows.number(Setting.TIMEOUT, "Timeout", "Covers the body too. 0 means none.", "seconds"),
                        rows.toggle(
                                Setting.FOLLOW_REDIRECTS,
                                "Follow redirects",
                                "Credentials and secrets never follow to another origin."),
                        rows.number(Setting.MAX_REDIRECTS, "Redirect limit", "", "hops"),
                        rows.toggle(Setting.COOKIES, "Keep cookies", "For each folder and environment, in memory."),
                        rows.address(
                                Setting.PROXY,
                                "Proxy",
                                "When empty, http_proxy, https_proxy and no_proxy apply. May use {{VARIABLES}} from .env.",
                                "http://host:3128"),
                        rows.text(
                                Setting.NO_PROXY,
                                "Bypass the proxy for",
                                "Hosts, separated by commas.",
                                "localhost, .corp.test"),
                        rows.number(Setting.MAX_SIZE, "Response size limit", "After decompression.", "MiB")));
        pages.add("Security", () -> security(rows, trust, services));
        pages.add("Keys", () -> keys(menus, new KeyBindings(services.preferences())));
        pages.select(page);
        services.sheets().show(sheet);
    }

    private static Node security(SettingRows rows, ScriptTrust trust, Services services) {
        return page(
                rows.toggle(
                        Setting.DOTENV,
                        "Find and load .env files",
                        "Uses the nearest one in or above a request's folder. While off, none is read."),
                rows.options(
                        Setting.REMEMBER_PASSWORD,
                        "Forget a .env password after",
                        "",
                        List.of(
                                Map.entry(1, "1 min"),
                                Map.entry(2, "2 min"),
                                Map.entry(5, "5 min"),
                                Map.entry(0, "Quitting"))),
                rows.number(
                        Setting.REGISTRY_IDLE,
                        "Lock the secrets registry when idle for",
                        "0 means never. A running manager takes it up when restarted.",
                        "minutes"),
                rows.toggle(
                        Setting.PROCESS_ENV,
                        "Use the process environment",
                        "Lets requests read the variables that Sello was started with."),
                rows.toggle(
                        Setting.CONCEAL, "Conceal passwords", "Masks passwords, tokens and secret rows as you edit."),
                rows.toggle(
                        Setting.HISTORY,
                        "Keep a history",
                        "Requests and responses, with secrets removed, outside your repositories."),
                rows.number(Setting.HISTORY_SIZE, "History size limit", "The oldest entries go first.", "MiB"),
                rows.toggle(
                        Setting.VALIDATE_TLS,
                        "Validate TLS certificates",
                        "While off, anyone on the network can read and change your traffic."),
                rows.file(
                        Setting.EXTRA_CA, "Extra certificate authority", "A PEM file, trusted besides the usual ones."),
                new CertificateRows(services),
                column(
                        "stack",
                        SettingRows.line(
                                "Scripts from elsewhere",
                                "Sello asks once for each repository or folder before it runs them.",
                                new Region()),
                        new TrustRows(trust, services)));
    }

    private static Node keys(Map<String, List<Action>> menus, KeyBindings bindings) {
        List<Action> all = menus.values().stream().flatMap(List::stream).toList();
        List<Node> rows = new ArrayList<>(List.of(paragraph(
                "Click a field and press the new keys. Backspace removes them, and Escape keeps them.",
                "muted",
                "small-text",
                "key-heading")));
        menus.forEach((menu, actions) -> {
            rows.add(label(menu, "caption", "key-heading"));
            actions.forEach(action -> rows.add(new KeyRow(action, all, bindings)));
        });
        return page(rows.toArray(Node[]::new));
    }

    private static Node page(Node... rows) {
        return scrolling(column("settings-page", rows));
    }
}
