package dev.sello.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs another program briefly to ask it something. */
public final class Programs {
    private static final long TIMEOUT_SECONDS = 10;

    /** What a program answered. */
    public record Answer(int exitCode, String output) {}

    private Programs() {}

    /** For short answers. Empty if the program is missing or hangs. */
    public static Optional<Answer> ask(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                return Optional.empty();
            }
            try (InputStream output = process.getInputStream()) {
                return Optional.of(new Answer(process.exitValue(), new String(output.readAllBytes(), UTF_8)));
            }
        } catch (IOException | InterruptedException unavailable) {
            return Optional.empty();
        }
    }
}
