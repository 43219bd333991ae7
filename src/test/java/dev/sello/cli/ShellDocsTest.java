package dev.sello.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;

class ShellDocsTest extends Sandbox {
    @Test
    void theManPageAndTheCompletionKnowNestedCommands() throws Exception {
        ShellDocs.main(new String[] {
            project.resolve("man").toString(), project.resolve("completion").toString()
        });
        assertThat(read("man")).contains(".SS \\&sello secrets bind", "\\-\\-fail\\-fast", "The exchange failed");
        String complete =
                ". ./completion; COMP_LINE='sello env enc'; COMP_WORDS=(sello env enc); COMP_CWORD=2; _complete_sello; echo ${COMPREPLY[@]}";
        assertThat(program("", "bash", "-c", complete).succeeded().out()).isEqualTo("encrypt encrypt-value\n");
    }
}
