package dev.sello.released;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.Secret;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.settings.CertificateRule;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.FixedPassword;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored opens whole. */
class ReleasedDataTest extends WindowTest {
    private void install(String home) throws IOException {
        new ReleasedFiles(root, project, 18080).install(home);
    }

    @Test
    void everySetting() throws IOException {
        install("home");

        SettingsFile.Loaded loaded = new SettingsFile(folders()).load();

        assertThat(loaded.problems()).isEmpty();
        Map.<Setting<?>, Object>ofEntries(
                        entry(Setting.THEME, "dark"),
                        entry(Setting.FONT, "DejaVu Sans Mono"),
                        entry(Setting.FONT_SIZE, 14),
                        entry(Setting.WRAP, false),
                        entry(Setting.LINE_NUMBERS, false),
                        entry(Setting.INDENT, 4),
                        entry(Setting.TIMEOUT, 45),
                        entry(Setting.FOLLOW_REDIRECTS, true),
                        entry(Setting.MAX_REDIRECTS, 7),
                        entry(Setting.MAX_SIZE, 100),
                        entry(Setting.COOKIES, false),
                        entry(Setting.PROXY, "http://127.0.0.1:3128"),
                        entry(Setting.NO_PROXY, "127.0.0.1"),
                        entry(Setting.DOTENV, true),
                        entry(Setting.PROCESS_ENV, true),
                        entry(Setting.VALIDATE_TLS, false),
                        entry(Setting.REMEMBER_PASSWORD, 9),
                        entry(Setting.REGISTRY_IDLE, 20),
                        entry(Setting.HISTORY, true),
                        entry(Setting.HISTORY_SIZE, 50),
                        entry(Setting.CONCEAL, false),
                        entry(Setting.EXTRA_CA, "~/authority.pem"),
                        entry(
                                Setting.CERTIFICATES,
                                List.of(new CertificateRule("*.shop.test", "~/client.pem", "~/client.key"))))
                .forEach((setting, value) -> assertThat(loaded.settings().get(setting))
                        .as(setting.key())
                        .isEqualTo(value));
    }

    @Test
    void theTabsTheirDraftsAndTheOpenFolder() throws IOException {
        install("home");

        launch();

        assertThat(valueOf("URL")).isEqualTo("localhost/never-saved");
        find("Request 3-undefined");
        press(KeyCode.CONTROL, KeyCode.TAB);
        eventually(() -> assertThat(valueOf("URL")).isEqualTo("http://127.0.0.1:18080/old/edited"));
        assertThat(screen()).doesNotContain("changed on disk");
        press(KeyCode.CONTROL, KeyCode.TAB);
        eventually(() -> assertThat(valueOf("URL")).contains("/stamps?page={{PAGE}}"));
    }

    @Test
    void theHistory() throws IOException {
        install("home");

        try (History history = new History(folders())) {
            Entry entry = history.search("moved 200", "").get(0);
            Entry.Detail detail = history.detail(entry);

            assertThat(entry)
                    .isEqualTo(new Entry(
                            1,
                            Instant.ofEpochMilli(1797768422380L),
                            ReleasedFiles.OLD_PROJECT + "/2-moved.cartero",
                            "GET",
                            "http://127.0.0.1:18080/old",
                            200,
                            Duration.ofMillis(65),
                            29));
            assertThat(detail.request()).contains("token = \"{{REDACTED}}\"");
            assertThat(detail.sent()).endsWith("Authorization: Bearer ••••••\n");
            assertThat(List.of(detail.head().lines().findFirst().orElseThrow(), detail.contentType(), detail.body()))
                    .containsExactly("HTTP/1.1 200 OK", "application/json", "{\"id\":7,\"name\":\"Penny Black\"}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"home", "plain-home"})
    void aRegistryAndItsBackup(String home) throws IOException {
        install(home);
        assertRegistryIsWhole();

        sello("secrets", "rm", "API_KEY", "--password-file", "../password").succeeded();
        sello("secrets", "restore", "../sello/backup.db", "--password-file", "../password")
                .succeeded();

        assertRegistryIsWhole();
    }

    private void assertRegistryIsWhole() {
        Registry registry = new Registry(folders(), new FixedPassword("first-day-cover"));
        Path bound = Path.of(ReleasedFiles.OLD_PROJECT);
        assertThat(registry.search("", -1))
                .containsExactly(new Secret("API_KEY", "Acme", "curl", 1), new Secret("SPARE", "", "", 1));
        assertThat(Stream.of("default", "staging")
                        .map(environment -> registry.resolve(bound, environment, "API_KEY")
                                .get(0)
                                .value()))
                .containsExactly("clé-1", "spare-value");
    }

    @Test
    void anUnlockRecordAndTheProjectList() throws IOException {
        install("home");
        assertThat(read(".env.open")).contains("TOKEN=left-open");

        sello("env", "lock", ".env.open").succeeded();

        assertThat(read(".env.open")).isEqualTo(ReleasedFiles.text("before-unlock.env"));
        assertThat(sello("env", "projects").succeeded().out()).contains("* stamps", project + "/.env");
    }
}
