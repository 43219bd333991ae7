package dev.sello.auth.oauth;

import dev.sello.platform.process.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in the user's browser: the first in {@code BROWSER} that starts, or else the system's. */
final class Browser {
    private Browser() {}

    /** The URL is one argument, and never meets a shell. If nothing starts, the user still has the link. */
    static void open(String url, Map<String, String> environment) {
        for (List<String> program : programs(environment.getOrDefault("BROWSER", ""))) {
            if (starts(program, url)) {
                return;
            }
        }
    }

    private static List<List<String>> programs(String own) {
        if (!own.isBlank()) {
            return Pattern.compile(File.pathSeparator)
                    .splitAsStream(own)
                    .filter(command -> !command.isBlank())
                    .map(command -> List.of(command.strip().split(" +")))
                    .toList();
        }
        return List.of(
                switch (OperatingSystem.current()) {
                    case LINUX -> List.of("xdg-open");
                    case MAC -> List.of("open");
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler");
                });
    }

    private static boolean starts(List<String> program, String url) {
        try {
            new ProcessBuilder(Stream.concat(program.stream().filter(word -> !word.equals("%s")), Stream.of(url))
                            .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
            return true;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
