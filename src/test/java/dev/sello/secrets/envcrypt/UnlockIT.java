package dev.sello.secrets.envcrypt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timed unlock in a real process, with real signals. */
class UnlockIT extends Sandbox {
    private static final String PLAIN = "# note\nA=one\nPUBLIC=p\nB=two\n";

    private String encrypted;

    @BeforeEach
    void encrypt() {
        write("pw", "pw");
        write(".env", PLAIN);
        sello("env", "encrypt", ".env", "--in-place", "--password-file", "pw", "--exclude", "PUBLIC")
                .succeeded();
        encrypted = read(".env");
    }

    private Process unlock(String duration) throws IOException {
        // A background job inherits an ignored SIGINT, which a person's terminal would not.
        Process process = start(
                "env",
                "--default-signal=INT",
                SELLO,
                "env",
                "unlock",
                ".env",
                "--for",
                duration,
                "--password-file",
                "pw");
        eventually(() -> assertThat(read(".env")).isEqualTo(PLAIN));
        return process;
    }

    private void signal(Process process, String name) throws Exception {
        program("", "sh", "-c", "kill -s " + name + " " + process.pid()).succeeded();
        process.waitFor();
    }

    @Test
    void expiryRestoresTheSameBytes() throws Exception {
        finish(unlock("2s")).succeeded();
        assertThat(read(".env")).isEqualTo(encrypted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalLocksAndKeepsEdits(String name) throws Exception {
        Process process = unlock("1m");
        String edited = PLAIN.replace("two", "changed") + "NEW=added\n";
        write(".env", edited);
        signal(process, name);
        assertThat(read(".env"))
                .contains("PUBLIC=p", encrypted.lines().toList().get(1))
                .doesNotContain("changed", "added");
        assertThat(sello("env", "decrypt", ".env", "--password-file", "pw")
                        .succeeded()
                        .all())
                .isEqualTo(edited);
    }

    @Test
    void afterAKillTheNextUseOffersToLock() throws Exception {
        Process process = unlock("1m");
        request("r", "GET", "/{{A}}");
        assertThat(send("--dotenv").succeeded().err()).isEmpty();
        signal(process, "KILL");
        assertThat(send("--dotenv").succeeded().err()).contains("was left open", "sello env lock");
        typed.addAll(List.of("y", "pw"));
        sello("env", "list").succeeded();
        assertThat(read(".env")).isEqualTo(encrypted);
        assertThat(sello("env", "list").err()).isEmpty();
    }
}
