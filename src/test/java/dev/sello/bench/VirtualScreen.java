package dev.sello.bench;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** An X server whose pixels can be read, so that "first frame" means that something is really on screen. */
final class VirtualScreen implements AutoCloseable {
    /** The accent colour, which Sello's Send button has. */
    static final int MARKER = 0x5a4fe0;

    private static final int PIXELS = 1400 * 900;

    private final Process server;
    private final Process windowManager;
    private final String display;
    private final IntBuffer pixels;

    VirtualScreen(Path folder) throws Exception {
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-fbdir", folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
        windowManager = new ProcessBuilder("env", "DISPLAY=" + display, "openbox")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread.sleep(1000);
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - PIXELS * 4L, PIXELS * 4L)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
        }
    }

    String display() {
        return display;
    }

    /** Starts a program, and returns the seconds until it shows the marker colour. It then gets that long to live. */
    double secondsToFirstFrame(ProcessBuilder program, long thenMillis) throws Exception {
        awaitMarker(false);
        long start = System.nanoTime();
        Process process = program.start();
        try {
            awaitMarker(true);
            double seconds = (System.nanoTime() - start) / 1e9;
            Thread.sleep(thenMillis);
            return seconds;
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private void awaitMarker(boolean present) throws InterruptedException {
        for (int tries = 0; tries < 6000; tries++) {
            boolean found = false;
            for (int i = 0; i < PIXELS && !found; i += 331) {
                found = (pixels.get(i) & 0xffffff) == MARKER;
            }
            if (found == present) {
                return;
            }
            Thread.sleep(5);
        }
        throw new IllegalStateException("no window appeared");
    }

    @Override
    public void close() {
        windowManager.destroy();
        server.destroy();
        server.onExit().join();
    }
}
