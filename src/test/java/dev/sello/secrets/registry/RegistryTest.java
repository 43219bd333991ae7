package dev.sello.secrets.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.app.Parts;
import dev.sello.platform.text.Json;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest extends Sandbox {
    @BeforeEach
    void createRegistry() {
        write("pw", "master");
        secrets("init").succeeded();
        set("KEY", "hunter2-value");
    }

    private Result secrets(String words) {
        return sello(("secrets " + words.replaceFirst("^\\S+", "$0 --password-file pw")).split(" "));
    }

    private void set(String name, String value) {
        stdin = value + "\n";
        secrets("set " + name + " --notes hunter2-note").succeeded();
    }

    private void sql(String statement) throws SQLException {
        try (java.sql.Connection connection =
                DriverManager.getConnection("jdbc:sqlite:" + root.resolve("sello/secrets.db"))) {
            connection.createStatement().execute(statement);
        }
    }

    @Test
    void boundSecretsResolveUnderTheirFolderAndNowhereElse() {
        set("LIVE", "live-value");
        request("api/v1/r", "GET", "/{{KEY}}");
        request("api-other/r", "GET", "/{{KEY}}");
        secrets("bind KEY --project api").succeeded();
        secrets("bind LIVE --project api --env production --as KEY").succeeded();
        sello("send", "api/v1/r.cartero", "--password-file", "pw").succeeded();
        sello("send", "api/v1/r.cartero", "--password-file", "pw", "--env", "production")
                .succeeded();
        assertThat(server.all()).map(RawServer.Arrived::target).containsExactly("/hunter2-value", "/live-value");
        assertThat(sello("send", "api-other/r.cartero").exits(2).err()).contains("Undefined variable KEY");
        assertThat(sello("send", "api/v1/r.cartero", "--env", "prod").exits(2).err())
                .contains("no environment named prod");
        sello("send", "api/v1/r.cartero", "--var", "KEY=own").succeeded();
        assertThat(questions).isEmpty();
        assertThat(secrets("list --project api --json").succeeded().out())
                .contains("\"variable\":\"KEY\"")
                .doesNotContain("value");
        secrets("run --project api -- sh -c echo$IFS$KEY>out").succeeded();
        assertThat(read("out")).isEqualTo("hunter2-value\n");
        secrets("unbind KEY --project api").succeeded();
        assertThat(secrets("audit").out()).isEqualTo("KEY is unused.\n");
    }

    @Test
    void importReusesAnEqualSecretAndOverwritesNone() {
        write("a/.env", "KEY=hunter2-value\nSTRIPE=sk_test_0123456789abcdef\nEMPTY=\n");
        write("b/.env", "KEY=different\nPAYMENTS=sk_test_0123456789abcdef\n");
        assertThat(secrets("import a/.env --project a").succeeded().out())
                .isEqualTo("KEY     reused\nSTRIPE  created\n");
        assertThat(secrets("import b/.env --project b").succeeded().out())
                .contains("created as KEY_2", "reused as STRIPE");
        assertThat(secrets("import b/.env --project a").succeeded().out()).contains("not imported");
        assertThat(secrets("get KEY").out()).isEqualTo("hunter2-value\n");
        assertThat(secrets("list").out()).contains("Stripe");
    }

    @Test
    void exportingWhatWasImportedChangesNothing() {
        String text = "H=${HOME}/x\nU=${NOPE}\n";
        write(".env", text);
        secrets("import .env").succeeded();
        assertThat(secrets("export .env").succeeded().out()).isEqualTo("H  unchanged\nU  unchanged\n");
        assertThat(read(".env")).isEqualTo(text);
    }

    @Test
    void productionValuesAndMistypedEnvironmentsDoNotPassAsTheDefault() {
        write(".env.production", "DB=live\n");
        secrets("import .env.production").succeeded();
        assertThat(secrets("list --env default").succeeded().out()).doesNotContain("DB");
        assertThat(secrets("list --env production").succeeded().out()).contains("DB");
        assertThat(secrets("list --env prodution").exits(2).err()).contains("no environment named prodution");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[tool.Astro] | 1 | tool",
                "[tools.Astro]\\nmarker = [] | 2 | marker",
                "[tools.Astro]\\nloader = 1 | 2 | loader",
                "[providers.Acme]\\n\\nprefixes = \"a\" | 3 | prefixes"
            })
    void aSlipInTheProfilesHasItsLine(String text, int line, String key) throws IOException {
        Files.writeString(Profiles.userFile(folders()), text.replace("\\n", "\n"));
        assertThat(secrets("profiles").exits(2).err()).contains("profiles.toml:" + line + ":", '"' + key + '"');
    }

    @Test
    void exportMergesWarnsAndKeepsEncryption() {
        write("vite.config.ts", "");
        write(".env.local", "KEY=shadow\n");
        write(".env", "# mine\r\nOTHER=1\r\nKEY=old # why\r\n");
        secrets("bind KEY").succeeded();
        secrets("bind KEY --as VITE_KEY").succeeded();
        assertThat(secrets("export .env").succeeded().all())
                .contains("updated", "shadowed by .env.local", "starts with VITE_")
                .doesNotContain("hunter2");
        assertThat(read(".env"))
                .isEqualTo("# mine\r\nOTHER=1\r\nKEY=hunter2-value # why\r\nVITE_KEY=hunter2-value\r\n");
        set("KEY", "pa$word");
        assertThat(secrets("audit").out()).contains(".env: KEY is out of date");
        assertThat(secrets("export .env").exits(2).err()).contains("No quoting of KEY suits Vite");
        sello("env", "init", "--generate").succeeded();
        sello("env", "encrypt", ".env", "--in-place").succeeded();
        secrets("export .env --replace").succeeded();
        assertThat(read(".env")).matches("KEY=encrypted:\\S+ # why\r\nVITE_KEY=encrypted:\\S+\r\n");
        assertThat(sello("env", "list", "--reveal").out()).contains("KEY='pa$word'");
        assertThat(secrets("export .env.production --yes").exits(2).err())
                .contains("named for the environment production", "--env default");
        assertThat(secrets("export .env.production --env default --tool node")
                        .exits(2)
                        .err())
                .contains("--yes");
        assertThat(project.resolve(".env.production")).doesNotExist();
    }

    @Test
    void noFileHoldsAValueInClearAlsoAfterConvertingFromPlainText() throws IOException {
        assertThat(secrets("convert plaintext").succeeded().err()).contains("plain text");
        set("GONE", "hunter2-".repeat(2000));
        secrets("rm GONE").succeeded();
        assertThat(storedBytes()).contains("hunter2-value");
        secrets("convert encrypted").succeeded();
        secrets("backup ../sello/copy").succeeded();
        assertThat(storedBytes()).doesNotContain("hunter2");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve("sello/secrets.db"))))
                .isEqualTo("rw-------");
        write("new", "changed");
        secrets("passwd --password-file new").succeeded();
        assertThat(secrets("get KEY").exits(2).err()).contains("Wrong password");
        secrets("restore ../sello/copy").succeeded();
        assertThat(secrets("get KEY").out()).isEqualTo("hunter2-value\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "UPDATE secrets SET value = (SELECT value FROM secrets WHERE name = 'OTHER') | altered",
                "UPDATE secrets SET value = x'00414243' | altered",
                "UPDATE bindings SET secret = 'OTHER' | altered",
                "UPDATE master SET wrapped_key = x'' | altered",
                "PRAGMA user_version = 2 | newer Sello",
                "DROP TABLE bindings | damaged"
            })
    void aTamperedStoreIsRefusedAndLeftAlone(String statement, String message) throws Exception {
        set("OTHER", "other-value");
        secrets("bind KEY").succeeded();
        sql(statement);
        String before = storedBytes();
        request("r", "GET", "/{{KEY}}");
        assertThat(send("--password-file", "pw").exits(2).err()).contains(message);
        assertThat(storedBytes().equals(before)).isTrue();
        assertThat(server.all()).isEmpty();
    }

    @Test
    void aFileThatIsNoDatabaseIsRefused() {
        Path file = write("../sello/secrets.db", "not a database, but long enough to look like a header");
        assertThat(secrets("list").exits(2).err()).contains("damaged");
        secrets("init").exits(2);
        secrets("restore pw").exits(2);
        assertThat(file).content().startsWith("not a database");
    }

    @ParameterizedTest
    @CsvSource({
        ".env.staging, staging",
        ".env.staging.local, staging",
        ".env.local, default",
        ".env, default",
        "keys.txt, default"
    })
    void aFilesNameGivesItsEnvironment(String file, String environment) {
        secrets("bind KEY").succeeded();
        write(file, "OWN=1\n");
        assertThat(secrets("import " + file).succeeded().all()).contains("(" + environment + ")");
        set("STAGED", "staged-value");
        secrets("bind STAGED --as KEY --env staging").succeeded();
        secrets("export " + file).succeeded();
        assertThat(read(file))
                .isEqualTo("OWN=1\nKEY=" + (environment.equals("staging") ? "staged-value" : "hunter2-value") + "\n");
    }

    @Test
    void onlyTheChosenSecretsAreExported() {
        set("OTHER", "other-value");
        secrets("bind KEY").succeeded();
        secrets("bind KEY --as ALIAS").succeeded();
        secrets("bind OTHER --as RENAMED").succeeded();
        write(".env", "ALIAS=mine\n");
        assertThat(secrets("export .env --only KEY --only NOPE").exits(2).err()).contains("NOPE is not bound");
        assertThat(read(".env")).isEqualTo("ALIAS=mine\n");
        secrets("export .env --only KEY --only OTHER").succeeded();
        assertThat(read(".env")).isEqualTo("ALIAS=mine\nKEY=hunter2-value\nRENAMED=other-value\n");
    }

    @Test
    void bindSuggestsTheProvidersUsualName() {
        set("AI", "sk-proj-123");
        set("OPENAI_API_KEY", "sk-proj-456");
        assertThat(secrets("bind AI").succeeded().all()).contains("usually read OPENAI_API_KEY");
        assertThat(secrets("bind OPENAI_API_KEY").succeeded().all()).doesNotContain("usually");
    }

    private String export(String file, Object... more) throws IOException {
        Map<String, Object> message = Json.object(
                "v", 1, "op", "export", "file", project.resolve(file).toString(), "project", project.toString());
        message.putAll(Json.object(more));
        return answer(connect((Json.write(message) + "\n").getBytes(UTF_8)));
    }

    @Test
    void anotherProgramExportsThroughTheSocket() throws IOException {
        secrets("bind KEY").succeeded();
        secrets("bind KEY --as LIVE --env production").succeeded();
        write(".env", "# mine\n");
        write("locked/.env", "OWN=1\n");
        sello("env", "encrypt", "locked/.env", "--in-place", "--password-file", "pw")
                .succeeded();
        try (Manager manager = Manager.start(
                        new RegistryFiles(folders()), new Vault(Duration.ZERO), Duration.ofSeconds(2))
                .orElseThrow()) {
            assertThat(export(".env")).contains("\"error\":\"locked\"");
            secrets("unlock").succeeded();
            assertThat(export(".env", "only", List.of())).contains("bad-request");
            assertThat(export(".env", "only", "KEY")).contains("bad-request");
            assertThat(export(".env"))
                    .contains("\"changes\":[{\"variable\":\"KEY\",\"change\":\"added\"}]")
                    .doesNotContain("hunter2");
            assertThat(read(".env")).isEqualTo("# mine\nKEY=hunter2-value\n");
            assertThat(export(".env.production")).contains("need confirming");
            assertThat(project.resolve(".env.production")).doesNotExist();
            export(".env.production", "production", true, "only", List.of("LIVE"));
            assertThat(read(".env.production")).isEqualTo("LIVE=hunter2-value\n");
            assertThat(export("locked/.env")).contains("wrong-password", "filePassword");
            assertThat(export("locked/.env", "filePassword", "master")).contains("added");
            assertThat(read("locked/.env")).contains("KEY=ENC(");
            set("KEY", "rotated");
            assertThat(secrets("audit").out()).contains(".env.production: LIVE is out of date");
        }
    }

    private SocketChannel connect(byte[] message) throws IOException {
        SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(new RegistryFiles(folders()).socket()));
        Channels.newOutputStream(channel).write(message);
        return channel;
    }

    private static String answer(SocketChannel channel) throws IOException {
        try (channel) {
            return new BufferedReader(Channels.newReader(channel, UTF_8)).readLine();
        }
    }

    @Test
    void theManagerRefusesBadMessagesAndServesOthers() throws IOException {
        Vault vault = new Vault(Duration.ZERO);
        try (Manager manager = Manager.start(new RegistryFiles(folders()), vault, Duration.ofSeconds(2))
                .orElseThrow()) {
            String get = "{\"v\":1,\"op\":\"get\",\"name\":\"KEY\"}\n";
            assertThat(answer(connect(get.getBytes(UTF_8)))).contains("\"error\":\"locked\"");
            secrets("unlock").succeeded();
            SocketChannel stalled = connect("{\"v\":1,\"op\":\"remove\",\"name\":\"KEY\"}".getBytes(UTF_8));
            for (String bad : List.of(
                    "hunter2",
                    "[]",
                    get.replace("1", "2"),
                    get.replace("get", "eat"),
                    get.replace("\"KEY\"", "7"),
                    "[".repeat(100_000),
                    "")) {
                assertThat(answer(connect((bad.strip() + "\n").getBytes(UTF_8))))
                        .contains("\"error\":\"bad-request\"")
                        .doesNotContain("hunter2");
            }
            assertThat(answer(connect((" ".repeat(Manager.LONGEST_MESSAGE - get.length()) + get).getBytes(UTF_8))))
                    .contains("hunter2-value");
            assertThat(answer(connect((" ".repeat(Manager.LONGEST_MESSAGE - get.length() + 1) + get).getBytes(UTF_8))))
                    .contains("limit of 16 MiB");
            assertThat(answer(stalled)).contains("stalled");
            assertThat(sello("secrets", "get", "KEY").succeeded().out()).isEqualTo("hunter2-value\n");
            assertThat(secrets("serve").exits(2).err()).contains("running already");
            vault.setIdleLimit(Duration.ofMillis(30));
            eventually(() -> assertThat(secrets("status").out()).contains("encrypted, locked"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "a b#c | NODE PYTHON | \"a b#c\"",
                "say \"hi\" | NODE PYTHON | 'say \"hi\"'",
                "it's \"x\" | NODE PYTHON | it's \"x\"",
                "a\\\\b c | NODE PYTHON | a\\\\b c",
                "${X} | NODE | '${X}'",
                "${X} | PYTHON | none",
                "'\"#x | NODE | `'\"#x`",
                "'\"#x | PYTHON | \"'\\\"#x\"",
                "'\"#x | NODE PYTHON | none",
                "pa$s | SHELL_LIKE | 'pa$s'"
            })
    void quotingSuitsEveryLoaderOrIsRefused(String value, String loaders, String expected) {
        assertThat(Loader.quote(
                                value,
                                Arrays.stream(loaders.split(" "))
                                        .map(Loader::valueOf)
                                        .toList())
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @Test
    void anExportKeepsWhatWasWrittenSinceItWasPlanned() {
        Parts parts = Parts.build(folders(), environment, new FixedPassword("master"));
        secrets("bind KEY").succeeded();
        EnvExport export = new EnvExport(
                new EnvExport.Target(
                        project.resolve(".env"),
                        project,
                        Binding.DEFAULT,
                        Profiles.load(folders()).guess(project),
                        false),
                parts.registry().resolve(project, Binding.DEFAULT, null),
                parts.keyring(),
                environment);
        write(".env", "MEANWHILE=1\n");
        export.write(parts.registry(), new EnvCrypt(parts.keyring(), environment, EnvCrypt.Progress.NONE));
        assertThat(read(".env")).isEqualTo("MEANWHILE=1\nKEY=hunter2-value\n");
    }

    @Test
    void anExportSaysWhenItChangesTheEncoding() throws IOException {
        set("KEY", "łódź");
        secrets("bind KEY").succeeded();
        Files.write(project.resolve(".env"), "# café\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(secrets("export .env").succeeded().err()).contains("written as UTF-8");
        assertThat(read(".env")).startsWith("# café\nKEY=").contains("łódź");
    }
}
