package dev.sello.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileMovesTest {
    @ParameterizedTest
    @CsvSource({"CON,true", "nul,true", "Com1,true", "aux.old,true", "LPT¹,true", "console,false", "com10,false"})
    void deviceNamesAreRefused(String name, boolean refused) {
        assertThat(FileMoves.objection(name).isPresent()).isEqualTo(refused);
    }

    @Test
    void aChangeOfCaseNeverSilentlyDoesNothing(@TempDir Path folder) throws IOException {
        Path upper = FileMoves.move(Files.writeString(folder.resolve("list"), "text"), folder.resolve("List"));
        assertThat(folder.toFile().list()).containsExactly("List");
        // A hard link is the same file under both names too, but one that stays in the way.
        Path lower = Files.createLink(folder.resolve("list"), upper);
        assertThatThrownBy(() -> FileMoves.move(upper, lower)).hasMessageContaining("in the way");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("List", "list");
    }
}
