package dev.sello.ui.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.request.Field;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowLinesTest {
    private final Field secret = new Field("Key", "hunter2", true, true);
    private final List<Field> rows =
            List.of(Field.of("ns:a", " x\ny "), secret, new Field("Key", "other", false, true), Field.of("#b", ""));

    @Test
    void untouchedLinesGiveTheSameRowsAndShowNoSecret() {
        assertThat(RowLines.write(rows)).doesNotContain("hunter2", "other").contains("# Key: ••••••");
        assertThat(RowLines.read(RowLines.write(rows), rows)).isEqualTo(rows);
    }

    @Test
    void aSecretSurvivesRenamingAndStaysSecretWhenRetyped() {
        assertThat(RowLines.read("ns:a: 2\n#Token: ••••••", rows))
                .containsExactly(Field.of("ns:a", "2"), secret.withName("Token").withActive(false));
        assertThat(RowLines.read("Key: new", rows)).containsExactly(secret.withValue("new"));
    }

    @Test
    void onlyLinesOfNamesAndValuesArePastedAsRows() {
        assertThat(RowLines.pasted("A: 1\r\n\r\n# B:x:y\r\n"))
                .containsExactly(Field.of("A", "1"), Field.of("B", "x:y").withActive(false));
        assertThat(List.of("Accept", "ns:name", "Accept\n"))
                .allSatisfy(text -> assertThat(RowLines.pasted(text)).isEmpty());
    }
}
