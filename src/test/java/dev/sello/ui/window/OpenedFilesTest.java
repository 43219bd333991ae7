package dev.sello.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenedFilesTest {
    @Test
    void requestFilesAreOpenedAndQuitStillReachesTheToolkit() {
        List<Path> opened = new ArrayList<>();
        List<Long> quits = new ArrayList<>();
        OpenedFiles handler = new OpenedFiles(
                new Application.EventHandler() {
                    @Override
                    public void handleQuitAction(Application glass, long time) {
                        quits.add(time);
                    }
                },
                opened::addAll);
        Path file = Path.of("my api/List.CARTERO").toAbsolutePath();
        handler.handleOpenFilesAction(null, 1, new String[] {"dev.sello.Main", file.toString()});
        handler.handleQuitAction(null, 2);
        assertThat(opened).containsExactly(file);
        assertThat(quits).containsExactly(2L);
    }
}
