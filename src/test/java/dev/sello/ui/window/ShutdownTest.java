package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShutdownTest extends Sandbox {
    /** Prints as JavaFX does: before the end, and during it. */
    public static void main(String[] args) {
        Shutdown.quiet().finishWith(() -> {
            new IllegalStateException("the renderer is gone").printStackTrace();
            return List.of(new Problem(Kind.FILE, "A draft was not stored.", ""));
        });
        System.err.println("an earlier fault");
    }

    @Test
    void onceTheProcessIsEndingOnlyItsOwnProblemsArePrinted() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(program("", java, "-cp", System.getProperty("java.class.path"), ShutdownTest.class.getName())
                        .succeeded()
                        .err())
                .contains("an earlier fault", "A draft was not stored.")
                .doesNotContain("renderer");
    }
}
