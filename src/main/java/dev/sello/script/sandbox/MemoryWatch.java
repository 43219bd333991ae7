package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sello.platform.process.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;

/** Ends the script process when it outgrows the limit. V8 bounds its heap, but not the buffers that lie outside it. */
final class MemoryWatch {
    static final int MEBIBYTES = 256;
    static final int EXIT_CODE = 77;
    /** For the engine's own code and compilers. */
    private static final int SPARE_MEBIBYTES = 48;

    private static final Path STATUS = Path.of("/proc/self/status");
    private final Semaphore wake = new Semaphore(0);
    private volatile boolean watching;
    /** It does nothing on a system that does not tell a process's size in a file. */
    void start() throws IOException {
        if (Files.isReadable(STATUS)) {
            long most = outsideJava() + ((long) (MEBIBYTES + SPARE_MEBIBYTES) << 20);
            Threads.start("memory", () -> watch(most));
        }
    }

    void setWatching(boolean on) {
        watching = on;
        if (on) {
            wake.release();
        }
    }

    private void watch(long most) {
        try {
            while (outsideJava() <= most) {
                if (!watching) {
                    wake.acquire();
                }
                wake.drainPermits();
                Thread.sleep(20);
            }
            Runtime.getRuntime().halt(EXIT_CODE);
        } catch (IOException | InterruptedException e) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static long outsideJava() throws IOException {
        String status = Files.readString(STATUS, ISO_8859_1);
        int at = status.indexOf("VmRSS:") + "VmRSS:".length();
        return (Long.parseLong(status.substring(at, status.indexOf("kB", at)).strip()) << 10)
                - Runtime.getRuntime().totalMemory();
    }
}
