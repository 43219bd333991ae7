package dev.sello.oauth;

import dev.sello.files.OperatingSystem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opens a page in the user's browser: the program in {@code BROWSER}, or else the system's. */
final class Browser {
    private Browser() {}

    /** The URL is one argument, and never meets a shell. */
    static void open(String url, Map<String, String> environment) {
        String own = environment.getOrDefault("BROWSER", "").strip();
        List<String> program = !own.isEmpty()
                ? List.of(own.split(" +"))
                : switch (OperatingSystem.current()) {
                    case LINUX -> List.of("xdg-open");
                    case MAC -> List.of("open");
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler");
                };
        try {
            new ProcessBuilder(Stream.concat(program.stream().filter(word -> !word.equals("%s")), Stream.of(url))
                            .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();

        } catch (IOException noBrowser) {
            // The user is shown the link as well.
        }
    }
}
