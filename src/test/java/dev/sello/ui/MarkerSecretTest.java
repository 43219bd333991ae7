package dev.sello.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.RawServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One secret goes through every feature. It must reach the server and nothing else. */
class MarkerSecretTest extends WindowTest {
    private static final String MARKER = "mArKeR7731";
    private static final String SECRET = MARKER + " &\"é/+";
    private static final String FLAGS = " --dotenv --password-file ../pw";

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final StringBuilder seen = new StringBuilder();

    @BeforeEach
    void keepTheLog() {
        System.setErr(new PrintStream(log, true, UTF_8));
    }

    @AfterEach
    void restoreTheLog() {
        System.setErr(standardError);
    }

    private void run(int exit, String words) {
        seen.append(sello(words.split(" ")).exits(exit).all());
    }

    @Test
    void aSecretReachesTheServerAndNothingElse() throws IOException {
        storeTheSecretEveryWay();
        writeRequests();
        useTheCommandLine();
        useTheWindow();
        assertThat(server.all().stream().filter(arrived -> arrived.target().startsWith("/use")))
                .hasSize(4)
                .allSatisfy(arrived -> assertThat(List.of(
                                arrived.target(),
                                arrived.header("X-Key"),
                                arrived.header("Cookie"),
                                new String(arrived.body(), UTF_8)))
                        .allMatch(part -> part.contains(MARKER)));
        assertThat(storedBytes()).contains("/use?q=", "/draft");
        assertClean("output and screens", seen.toString());
        assertClean("the log", log.toString(UTF_8));
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertClean(file.toString(), Files.readString(file, ISO_8859_1));
            }
        }
    }

    private static void assertClean(String where, String text) {
        assertThat(text)
                .as(where)
                .doesNotContain(
                        MARKER,
                        new String(MARKER.getBytes(UTF_16BE), ISO_8859_1),
                        Base64.getEncoder().encodeToString(("ada:" + SECRET).getBytes(UTF_8)));
    }

    private void storeTheSecretEveryWay() {
        write("../pw", "master");
        write(".env", "KEYED=x\n");
        run(0, "env init --generate");
        run(0, "env encrypt .env --in-place");
        run(0, "secrets init --password-file ../pw");
        stdin = SECRET + "\n";
        run(0, "env set .env KEYED");
        run(0, "secrets set BOUND --password-file ../pw");
        run(0, "secrets bind BOUND --password-file ../pw");
        write(
                ".env",
                read(".env") + "LOCKED="
                        + sello("env", "encrypt-value", "-", "--password-file", "../pw")
                                .succeeded()
                                .out());
    }

    private void writeRequests() {
        server.answer((arrived, socket) -> RawServer.json(
                        "{\"id\":\"" + MARKER + "\",\"echo\":\"" + arrived.target() + "\"}",
                        "Set-Cookie: sid=" + MARKER)
                .answer(arrived, socket));
        server.on("/token", RawServer.json("{\"access_token\":\"" + MARKER + "\"}"));
        request(
                "1-login",
                "POST",
                "/login",
                "[authorization]",
                "type = 'basic'",
                "username = 'ada'",
                "password = '{{KEYED}}'",
                "[capture]",
                "CAPTURED = { json = '$.id' }",
                "[scripts]",
                "before = 'console.log(`before`, pm.variables.get(`KEYED`))'",
                "after = 'console.error(`after`, pm.response.json().id)'");
        request(
                "2-use",
                "POST",
                "/use?q={{KEYED}}",
                "body = '{{LOCKED}} {{BOUND}}'",
                "[headers]",
                "X-Key = '{{CAPTURED}}'",
                "[expect]",
                "json = { '$.id' = '{{BOUND}}', '$.echo' = 'other' }");
        request(
                "3-oauth",
                "GET",
                "/oauth",
                "[oauth2]",
                "grant = 'client-credentials'",
                "token-url = '" + server.url("/token") + "'",
                "client-id = 'id'",
                "client-secret = '{{BOUND}}'");
        request("4-refused", "GET", "/refused/{{BOUND}}", "[headers]", "X-Accent = '{{KEYED}}'");
    }

    private void useTheCommandLine() {
        run(2, "run . --junit report.xml" + FLAGS);
        run(2, "run . --json" + FLAGS);
        run(2, "send 4-refused.cartero" + FLAGS);
        for (String form : List.of("curl", "http", "httpie", "python", "javascript", "java")) {
            run(0, "export " + form + " 1-login.cartero" + FLAGS);
            run(0, "export " + form + " 2-use.cartero --var CAPTURED=x" + FLAGS);
        }
        run(0, "check .");
        run(0, "env list --json");
        run(0, "env check");
        for (String command :
                List.of("list --json", "where BOUND", "export .env", "audit", "backup backup.db", "status")) {
            run(0, "secrets " + command + " --password-file ../pw");
        }
    }

    private void useTheWindow() {
        new SettingsFile(folders()).save(Setting.DOTENV, true);
        launch(project, project.resolve("1-login.cartero"));
        shortcut(KeyCode.ENTER);
        click("Run");
        click("Console");
        sees("log   before", "error after");
        seen.append(screen());
        click("Request 2-use");
        eventually(() -> assertThat(valueOf("URL")).contains("/use"));
        shortcut(KeyCode.ENTER);
        fill("Password", "master");
        press(KeyCode.ENTER);
        sees("200 OK");
        click("Sent");
        requestTab("Variables");
        sees("X-Key: {{CAPTURED}}", "From .env");
        seen.append(screen());
        press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.C);
        sees("curl ");
        seen.append(screen());
        press(KeyCode.ESCAPE);
        shortcut(KeyCode.R);
        sees("2 passed, 2 failed in");
        seen.append(screen());
        shortcut(KeyCode.W);
        click("History pane");
        find("Entry 5, 3-oauth");
        fill("URL", "/draft/{{BOUND}}");
        seen.append(screen());
        click("Secrets pane");
        find("BOUND in default");
        seen.append(screen());
        quit();
    }
}
