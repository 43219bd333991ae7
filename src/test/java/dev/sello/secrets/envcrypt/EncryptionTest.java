package dev.sello.secrets.envcrypt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EncryptionTest extends Sandbox {
    private static final String KEY = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

    private static JsonNode cases() throws IOException {
        return new ObjectMapper().readTree(EncryptionTest.class.getResourceAsStream("/cases/envcrypt.json"));
    }

    static Stream<JsonNode> vectors() throws IOException {
        return Stream.of(cases().get("password"), cases().get("keyFile"))
                .flatMap(group -> StreamSupport.stream(group.spliterator(), false));
    }

    @BeforeEach
    void createKeyAndPassword() {
        sello("env", "init", "--key", KEY).succeeded();
        write("pw", "pässword\n");
    }

    private Result env(String words) {
        return sello(("env " + words).split(" "));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void eachVectorIsSentAsItsValue(JsonNode vector) {
        String line = vector.get("encryptedLine").asText();
        write(".env", line + "\n");
        write("pw", vector.path("password").asText());
        request("r", "POST", "/", "body = '{{" + line.replaceAll("^export |=.*", "") + "}}'");
        send("--dotenv", "--password-file", "pw").succeeded();
        assertThat(server.last().text()).isEqualTo(vector.get("value").asText());
        if (vector.has("password")) {
            assertThat(env("decrypt .env --password-file pw").succeeded().out())
                    .isEqualTo(vector.get("originalLine").asText() + "\n");
        }
    }

    @Test
    void aDamagedValueStopsOnlyTheSendsThatUseIt() throws IOException {
        String good = env("encrypt-value hunter2-good --password-file pw")
                .succeeded()
                .out()
                .strip();
        String sealed = env("encrypt-value hunter2-other").succeeded().out().strip();
        List<String> damaged =
                new ArrayList<>(List.of(good.substring(0, good.length() - 9), flip(good, 30), flip(sealed, 20)));
        cases().get("mustFail").forEach(value -> damaged.add(value.asText()));
        for (String value : damaged) {
            String text = "GOOD=" + good + "\nBAD=" + value + "\nVIA=x${BAD}\nKEYED=" + sealed + "\n";
            write(".env", text);
            request("r", "GET", "/{{VIA}}");
            assertThat(send("--dotenv", "--password-file", "pw").exits(2).err())
                    .contains(".env:2: Cannot decrypt BAD: ")
                    .doesNotContain("hunter2", value, "rong password");
            env("decrypt .env --in-place --password-file pw").exits(2);
            assertThat(read(".env")).isEqualTo(text);
        }
        assertThat(server.all()).isEmpty();
        request("r", "GET", "/{{GOOD}}/{{KEYED}}");
        send("--dotenv", "--password-file", "pw").succeeded();
        assertThat(server.last().target()).isEqualTo("/hunter2-good/hunter2-other");
    }

    private static String flip(String text, int at) {
        return text.substring(0, at) + (text.charAt(at) == 'A' ? 'B' : 'A') + text.substring(at + 1);
    }

    @Test
    void aWrongPasswordOrKeyIsNamed() throws IOException {
        write(
                ".env",
                "A=" + env("encrypt-value one --password-file pw").out() + "B="
                        + env("encrypt-value two").out());
        request("r", "GET", "/{{A}}");
        write("wrong", "nope");
        assertThat(send("--dotenv", "--password-file", "wrong").exits(2).err())
                .contains("Cannot decrypt A: wrong password");
        assertThat(send("--dotenv").exits(2).err())
                .contains("Cannot decrypt A: a password is needed", "--password-file");
        request("r", "GET", "/{{B}}");
        env("init --generate").exits(2);
        env("init --generate --force").succeeded();
        assertThat(send("--dotenv").exits(2).err()).contains("Cannot decrypt B: the key in", "is the wrong one");
        Files.delete(root.resolve("home/.envcrypt.yaml"));
        assertThat(send("--dotenv").exits(2).err()).contains("Cannot decrypt B: the key file", "is missing");
        write(".env", read(".env") + "DOTENV_PUBLIC_KEY=03ab\n");
        assertThat(send("--dotenv").exits(2).err()).contains("dotenvx");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void valuesAreExchangedWithOpenssl() throws Exception {
        String openssl = "openssl enc -aes-256-cbc -pbkdf2 -iter 100000 -a -A -pass file:pw";
        String theirs =
                program("\"hé #llo\" # note", openssl.split(" ")).succeeded().out();
        assertThat(env("decrypt-value ENC(" + theirs.strip() + ") --password-file pw")
                        .succeeded()
                        .out())
                .isEqualTo("hé #llo\n");
        write(".env", "A='wörld'\n");
        String ours = env("encrypt .env --password-file pw").succeeded().out();
        assertThat(program(ours.replaceAll("A=ENC\\(|\\)", ""), (openssl + " -d").split(" "))
                        .succeeded()
                        .out())
                .isEqualTo("'wörld'");
    }

    @Test
    void setKeepsTheFileEncryptedUnderItsOwnPassword() throws IOException {
        write(".env", "# note\nA=1 # why\nPUBLIC_URL=u\n");
        env("encrypt .env --in-place --password-file pw --exclude PUBLIC_*").succeeded();
        stdin = "k9#tail \"hi\"\n";
        write("wrong", "nope");
        env("set .env B --password-file wrong").exits(2);
        env("set .env A --password-file pw").succeeded();
        env("set .env B --password-file pw").succeeded();
        assertThat(read(".env")).matches("# note\nA=ENC\\(.*\\)\nPUBLIC_URL=u\nB=ENC\\(.*\\)\n");
        assertThat(env("decrypt .env --password-file pw").out())
                .isEqualTo("# note\nA='k9#tail \"hi\"' # why\nPUBLIC_URL=u\nB='k9#tail \"hi\"'\n");
    }

    @Test
    void theKeyFileIsPrivateAndOnlyItsFingerprintIsShown() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(root.resolve("home/.envcrypt.yaml"))))
                .isEqualTo("rw-------");
        assertThat(env("status").succeeded().out())
                .contains("63:0d:cd:29:66:c4:33:66")
                .doesNotContain(KEY);
    }

    @Test
    void unlockExpiresAfterFourTriesAtMostAndAMenuOnATerminal() {
        write(".env", "A=1\n");
        env("encrypt .env --in-place --password-file pw").succeeded();
        String encrypted = read(".env");
        typed.addAll(List.of("app", project.resolve(".env").toString(), "no", "no", "no", "pässword"));
        assertThat(env("unlock --for 100ms").succeeded().err()).contains("no projects", "Decrypted", "again");
        typed.addAll(List.of("a", "other", "elsewhere/.env", "d", "2", "1", "no", "no", "no", "no", "pässword"));
        assertThat(env("unlock --for 100ms").exits(2).err()).contains("4 times");
        assertThat(read(".env")).isEqualTo(encrypted);
        assertThat(read("../home/.envcrypt")).isEqualTo("app=" + project.resolve(".env") + "\n*other=elsewhere/.env\n");
        assertThat(env("projects remove other").succeeded().out()).startsWith("* app");
    }
}
