package dev.sello.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.problem.Problem;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplacementTest extends Sandbox {
    @Test
    void theCommandShowsFirstAndWritesWhenAskedKeepingTheEncoding() throws IOException {
        String text = "\uFEFFversion = 1\r\nurl = 'http://old.test/é'\r\nmethod = 'GET'\r\n";
        Path wide = write("sub/a.cartero", text.getBytes(StandardCharsets.UTF_16LE));
        write("sello.toml", "version = 1\n[variables]\nhost = 'old.test'\n");
        assertThat(sello("replace", ".", "old.", "new.").succeeded().all())
                .contains("a.cartero:2", "+ host = 'new.test'", "2 matches in 2 files");
        assertThat(read("sello.toml")).contains("old.test");
        sello("replace", ".", "old.", "new.", "--write").succeeded();
        assertThat(Files.readAllBytes(wide))
                .isEqualTo(text.replace("old.", "new.").getBytes(StandardCharsets.UTF_16LE));
        assertThat(read("sello.toml")).contains("new.test");
        sello("replace", ".", "", "x").exits(2);
    }

    @Test
    void aFileThatWouldBreakOrHasChangedIsLeftAlone() {
        request("breaks", "GET", "/old");
        write("changes.cartero", "# old\nversion = 1\nurl = 'a'\nmethod = 'GET'\n");
        Path fine = write("fine.cartero", read("changes.cartero"));
        Replacement replacement = new Replacement("old", "it's");
        List<Replacement.FileChange> changes = replacement.preview(project, () -> true);
        write("changes.cartero", read("changes.cartero") + "# more\n");
        Replacement.Outcome outcome = replacement.write(changes);
        assertThat(outcome.written()).containsExactly(fine);
        assertThat(outcome.refused())
                .extracting(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("would break"),
                        second -> assertThat(second).contains("has changed"));
        assertThat(read("breaks.cartero")).contains("/old");
        assertThat(read("changes.cartero")).contains("# old", "# more");
    }

    @Test
    void noSecretIsShownEvenIfItIsRenamedOrChanged() {
        request(
                "a",
                "POST",
                "http://me:hush1@host.test/?token=hush2",
                "body = \"{\\\"token\\\": \\\"hush3\\\"}\"",
                "# token = 'hush4'",
                "[headers]",
                "X-token = 'hush5'",
                "[variables]",
                "plain = { value = 'hush6-token', secret = true }",
                "[authorization]",
                "type = 'bearer'",
                "token = 'hush7'");
        assertThat(sello("replace", ".", "X-token", "X-other").succeeded().all())
                .contains("+ X-other")
                .doesNotContain("hush");
        assertThat(sello("replace", ".", "hush", "loud").succeeded().all())
                .contains("7 matches", "changes a secret")
                .doesNotContain("hush", "loud");
    }
}
