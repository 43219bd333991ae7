package dev.sello.store.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlValue;

/**
 * One preference.
 *
 * @param key its dotted name in {@code settings.toml}
 * @param expected what a valid value looks like, for an error message
 * @param decode gives the value that a TOML value stands for, or is empty for an invalid one
 */
public record Setting<T>(
        String key, T fallback, String expected, Function<TomlValue, Optional<T>> decode, Encoder<T> encode) {
    /** Sets a key to the TOML value that stands for a setting's value. */
    @FunctionalInterface
    public interface Encoder<T> {
        void write(MutableTomlTable table, String key, T value);
    }

    public static final Setting<String> THEME = choice("appearance.theme", "system", "light", "dark");
    public static final Setting<String> FONT = text("appearance.font");
    public static final Setting<Integer> FONT_SIZE = number("appearance.font-size", 13, 9, 28);
    public static final Setting<Boolean> WRAP = flag("appearance.wrap", true);
    public static final Setting<Boolean> LINE_NUMBERS = flag("appearance.line-numbers", true);
    public static final Setting<Integer> INDENT = number("appearance.indent", 2, 1, 8);

    public static final Setting<Integer> TIMEOUT = number("network.timeout-seconds", 30, 0, 86_400);
    public static final Setting<Boolean> FOLLOW_REDIRECTS = flag("network.follow-redirects", false);
    public static final Setting<Integer> MAX_REDIRECTS = number("network.max-redirects", 5, 1, 100);
    public static final Setting<Integer> MAX_SIZE = number("network.max-size-mib", 2048, 1, 1_048_576);
    public static final Setting<Boolean> COOKIES = flag("network.cookies", true);
    public static final Setting<String> PROXY = text("network.proxy");
    public static final Setting<String> NO_PROXY = text("network.no-proxy");

    public static final Setting<Boolean> DOTENV = flag("security.load-dotenv", false);
    public static final Setting<Boolean> PROCESS_ENV = flag("security.process-env", false);
    public static final Setting<Boolean> VALIDATE_TLS = flag("security.validate-tls", true);
    public static final Setting<String> EXTRA_CA = text("security.extra-ca");
    public static final Setting<Integer> REMEMBER_PASSWORD = number("security.remember-password-minutes", 5, 0, 1440);
    public static final Setting<Integer> REGISTRY_IDLE = number("security.registry-idle-minutes", 15, 0, 1440);
    public static final Setting<Boolean> HISTORY = flag("security.history", true);
    public static final Setting<Integer> HISTORY_SIZE = number("security.history-size-mib", 200, 1, 65_536);
    public static final Setting<Boolean> CONCEAL = flag("security.conceal-passwords", true);
    public static final Setting<List<CertificateRule>> CERTIFICATES = new Setting<>(
            "security.client-certificates",
            List.of(),
            "a list of { host, certificate, key }",
            CertificateRule::decode,
            (table, key, rules) -> table.set(key, CertificateRule.encode(rules)));

    public static final Setting<Map<String, String>> KEYS = new Setting<>(
            "keys.changed",
            Map.of(),
            "a table such as { send = \"Shortcut+Shift+Enter\" }",
            ChangedKeys::decode,
            ChangedKeys::write);

    static final List<Setting<?>> ALL = List.of(
            THEME,
            FONT,
            FONT_SIZE,
            WRAP,
            LINE_NUMBERS,
            INDENT,
            TIMEOUT,
            FOLLOW_REDIRECTS,
            MAX_REDIRECTS,
            MAX_SIZE,
            PROXY,
            NO_PROXY,
            DOTENV,
            PROCESS_ENV,
            VALIDATE_TLS,
            EXTRA_CA,
            REMEMBER_PASSWORD,
            REGISTRY_IDLE,
            COOKIES,
            HISTORY,
            HISTORY_SIZE,
            CONCEAL,
            CERTIFICATES,
            KEYS);

    /** The value that a whole number stands for, if this setting allows it. */
    public Optional<T> fromNumber(long number) {
        return decode.apply(TomlValue.parse(Long.toString(number)));
    }

    private static Setting<Boolean> flag(String key, boolean fallback) {
        return new Setting<>(key, fallback, "true or false", value -> as(Boolean.class, value), MutableTomlTable::set);
    }

    private static Setting<String> text(String key) {
        return new Setting<>(key, "", "text", value -> as(String.class, value), MutableTomlTable::set);
    }

    private static Setting<String> choice(String key, String... choices) {
        return new Setting<>(
                key,
                choices[0],
                "one of " + String.join(", ", choices),
                value -> as(String.class, value)
                        .map(text -> text.toLowerCase(Locale.ROOT))
                        .filter(List.of(choices)::contains),
                MutableTomlTable::set);
    }

    private static Setting<Integer> number(String key, int fallback, int min, int max) {
        return new Setting<>(
                key,
                fallback,
                "a whole number from " + min + " to " + max,
                value -> as(Long.class, value)
                        .filter(number -> number >= min && number <= max)
                        .map(Long::intValue),
                (table, name, number) -> table.set(name, number.longValue()));
    }

    private static <T> Optional<T> as(Class<T> type, TomlValue value) {
        return Optional.of(value.get()).filter(type::isInstance).map(type::cast);
    }
}
