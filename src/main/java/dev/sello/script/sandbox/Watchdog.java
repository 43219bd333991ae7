package dev.sello.script.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sello.platform.process.Threads;
import java.io.Flushable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Looks after the script process while its main thread is in a script. It ends the process when Sello has gone or the
 * memory limit is passed: V8 bounds its heap, but not the buffers outside it. It also sends on what the script has said.
 */
final class Watchdog {
    static final int MEBIBYTES = 256;
    static final int OUT_OF_MEMORY = 77;

    /** For the engine's own code and compilers. */
    private static final int SPARE_MEBIBYTES = 48;

    private static final long BEAT_MILLIS = 20;
    /** Among short scripts it looks only at every such beat, and rests if none has run since. */
    private static final int BEATS_BETWEEN_LOOKS = 10;

    private static final Path STATUS = Path.of("/proc/self/status");

    private final Flushable output;
    private final Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    /** Only some systems tell a process's size in a file. */
    private final boolean knowsSize = Files.isReadable(STATUS);
    /** Counts the starts and ends of scripts, so it is odd while one runs. */
    private final AtomicLong steps = new AtomicLong();

    private final Thread thread;
    private volatile boolean resting;

    Watchdog(Flushable output) throws IOException {
        this.output = output;
        long most = outsideJava() + ((long) (MEBIBYTES + SPARE_MEBIBYTES) << 20);
        thread = Threads.named("watchdog").newThread(() -> watch(most));
    }

    void start() {
        thread.start();
    }

    /** Waking a thread takes longer than a short script does, so it is woken only from a rest. */
    void scriptStartedOrEnded() {
        steps.incrementAndGet();
        if (resting) {
            LockSupport.unpark(thread);
        }
    }

    private void watch(long most) {
        try {
            while (true) {
                long before = steps.get();
                awaitLongScript();
                output.flush();
                if (outsideJava() > most) {
                    Runtime.getRuntime().halt(OUT_OF_MEMORY);
                } else if (!ProcessHandle.current()
                        .parent()
                        .filter(ProcessHandle::isAlive)
                        .equals(parent)) {
                    return;
                }
                resting = before % 2 == 0;
                if (resting && steps.get() == before) {
                    LockSupport.park();
                }
                resting = false;
            }
        } catch (IOException | InterruptedException selloHasGone) {
            // The process ends below.
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void awaitLongScript() throws InterruptedException {
        for (int beat = 0; beat < BEATS_BETWEEN_LOOKS; beat++) {
            long before = steps.get();
            Thread.sleep(BEAT_MILLIS);
            if (before % 2 == 1 && steps.get() == before) {
                return;
            }
        }
    }

    private long outsideJava() throws IOException {
        if (!knowsSize) {
            return 0;
        }
        String status = Files.readString(STATUS, ISO_8859_1);
        int at = status.indexOf("VmRSS:") + "VmRSS:".length();
        return (Long.parseLong(status.substring(at, status.indexOf("kB", at)).strip()) << 10)
                - Runtime.getRuntime().totalMemory();
    }
}
