package dev.sello.app;

import dev.sello.platform.process.OperatingSystem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Opens the window. It is an interface so that the terminal commands never load JavaFX. */
public interface Desktop {
    /** What the window should show once it is open. */
    enum Purpose {
        FILES,
        DEMO,
        SECRETS
    }

    /** Returns when the window has closed, or when a running one has taken over. */
    void open(Purpose purpose, List<Path> paths);

    static boolean hasDisplay(Map<String, String> environment) {
        return OperatingSystem.current() != OperatingSystem.LINUX
                || !environment.getOrDefault("DISPLAY", "").isEmpty();
    }
}
