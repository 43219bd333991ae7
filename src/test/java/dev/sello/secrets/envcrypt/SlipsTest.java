package dev.sello.secrets.envcrypt;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.app.Parts;
import dev.sello.problem.Problem;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes that could cost a secret, or show one. */
class SlipsTest extends Sandbox {
    private Result env(String words) {
        return sello(("env " + words).split(" "));
    }

    private Unlocked.Closed editWhileOpen(UnaryOperator<String> edit) throws IOException {
        write(".env", "TOKEN=hunter2-secret\nOTHER=another\n");
        env("init --generate").succeeded();
        env("encrypt .env --in-place").succeeded();
        Parts parts = Parts.build(folders(), environment, new FixedPassword("unused"));
        Unlocked unlocked = Unlocked.prepare(
                project.resolve(".env"), folders(), new EnvCrypt(parts.keyring(), environment, EnvCrypt.Progress.NONE));
        unlocked.open();
        assertThat(env("unlock .env").exits(2).err()).contains("has this file open");
        String edited = edit.apply(read(".env"));
        if (edited == null) {
            Files.delete(project.resolve(".env"));
        } else {
            write(".env", edited);
        }
        return unlocked.close();
    }

    @Test
    void anOldValueThatWasCommentedOutIsPointedAt() throws IOException {
        Unlocked.Closed closed = editWhileOpen(text -> "H=${HOME}/x\n#" + text + "TOKEN=new\n");
        assertThat(closed.whole()).isFalse();
        assertThat(closed.warnings().stream().map(Problem::describe).collect(joining("\n")))
                .contains(".env:2", "holds a secret in clear", "H is encrypted with its ${...} filled in")
                .doesNotContain("hunter2");
    }

    @Test
    void aBrokenLineCanBeLockedOnceItIsMended() throws IOException {
        assertThat(editWhileOpen(text -> text.replace("TOKEN=", "TOKEN=`")).whole())
                .isFalse();
        assertThat(env("lock .").exits(1).err()).contains(".env:1", "still in clear");
        write(".env", read(".env").replace("TOKEN=`", "TOKEN="));
        sello("secrets", "init", "--plaintext").succeeded();
        assertThat(sello("secrets", "import", ".env").succeeded().err()).contains("was left open");
        env("lock .").succeeded();
        assertThat(read(".env")).doesNotContain("hunter2");
    }

    @Test
    void aFileThatWentAwayIsNotCalledEncrypted() throws IOException {
        assertThat(editWhileOpen(text -> null).warnings()).map(Problem::message).containsExactly("The file is gone.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A=kept | `` | No value came",
                "B=\"open\\nC=1 | #fff | A broken line",
                "B=1 | encrypted:yes | starts like an encrypted one",
                "B=1 | ENC(abc) | starts like an encrypted one"
            })
    void setRefusesWhatWouldLoseAValue(String before, String input, String message) {
        String text = before.replace("\\n", "\n") + "\n";
        write(".env", text);
        stdin = input;
        assertThat(env("set .env A").exits(2).err()).contains(message);
        assertThat(read(".env")).isEqualTo(text);
    }

    @Test
    void anEmptyLineEmptiesAValue() {
        write(".env", "A=old\n");
        stdin = "\n";
        env("set .env A").succeeded();
        assertThat(read(".env")).isEqualTo("A=\n");
    }

    @Test
    void aPasswordGivenToTheFlagIsNotRepeated() {
        assertThat(env("encrypt .env --password=hunter2").exits(2).err())
                .contains("--password takes no value")
                .doesNotContain("hunter2");
    }

    @Test
    void aProjectsPathMayCountFromTheWorkingFolder() {
        assertThat(env("projects add app .env").succeeded().err()).contains("no such file yet");
        Path file = write("api/.env", "A=1\n");
        assertThat(env("projects add api api/.env").succeeded().out()).contains(file.toString());
    }
}
