package dev.sello.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TtyPromptTest {
    @ParameterizedTest
    @ValueSource(strings = {"false", "/no/such/stty"})
    void nothingIsAskedWhereEchoCannotBeSwitchedOff(String stty, @TempDir Path folder) throws IOException {
        Path tty = Files.createFile(folder.resolve("tty"));
        assertThatThrownBy(() -> new TtyPrompt(tty.toString(), stty).hidden("Password: "))
                .hasMessage("The terminal cannot hide what is typed. Use --password-file.");
        assertThat(tty).isEmptyFile();
    }
}
