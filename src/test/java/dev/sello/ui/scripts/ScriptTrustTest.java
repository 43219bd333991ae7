package dev.sello.ui.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptTrustTest extends Sandbox {
    private final Map<String, String> memory = new HashMap<>();
    private final ScriptTrust trust = new ScriptTrust(memory, Path.of("/examples"));

    @Test
    void anImportVouchesForItsOwnScriptsInItsOwnFolder() {
        trust.imported(
                project, ScriptTrust.digestsIn(Stream.of(request("a", "GET", "/", "[scripts]", "after = 'mine()'"))));
        assertThat(trust.isOwn("mine()", project.resolve("below"))).isTrue();
        assertThat(trust.isOwn("theirs()", project)).isFalse();
        assertThat(trust.isOwn("mine()", root)).isFalse();
        assertThat(trust.isOwn("theirs()", Path.of("/examples/shop"))).isTrue();
    }

    @Test
    void typingKeepsOnlyWhatWasSavedAndWhatIsThereNow() {
        trust.typed("", "a");
        trust.typed("a", "ab");
        trust.keepTyped();
        trust.typed("ab", "abc");
        trust.typed("abc", "abcd");
        assertThat(Stream.of("a", "ab", "abc", "abcd").filter(source -> trust.isOwn(source, null)))
                .containsExactly("ab", "abcd");
        assertThat(memory).hasSize(2);
    }

    @Test
    void aFoldersAnswerReachesItsSubfoldersButNoRepositoryInThem() {
        trust.answer(root, true);
        assertThat(trust.answerFor(new ScriptTrust.Home(project, false))).contains(true);
        assertThat(trust.answerFor(new ScriptTrust.Home(project, true))).isEmpty();
    }
}
