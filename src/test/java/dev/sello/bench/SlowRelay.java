package dev.sello.bench;

import dev.sello.platform.process.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Passes loopback connections on to a port, as a network with that round trip would. */
final class SlowRelay implements AutoCloseable {
    private final ServerSocket listening = new ServerSocket(0, 200, InetAddress.getByName("127.0.0.1"));
    private final ScheduledExecutorService later = Executors.newSingleThreadScheduledExecutor(Threads.named("relay"));
    private final long roundTripNanos;

    SlowRelay(int target, Duration roundTrip) throws IOException {
        roundTripNanos = roundTrip.toNanos();
        Threads.start("relay", () -> accept(target));
    }

    int port() {
        return listening.getLocalPort();
    }

    private void accept(int target) {
        try {
            while (true) {
                Socket client = listening.accept();
                Socket server = new Socket(listening.getInetAddress(), target);
                client.setTcpNoDelay(true);
                server.setTcpNoDelay(true);
                // TCP's own handshake takes a round trip.
                long connected = System.nanoTime() + roundTripNanos;
                Threads.start("relay", () -> pass(client, server, connected));
                Threads.start("relay", () -> pass(server, client, connected));
            }
        } catch (IOException closed) {
            // The benchmark is over.
        }
    }

    private void pass(Socket from, Socket to, long connected) {
        byte[] buffer = new byte[65_536];
        try {
            for (int count = from.getInputStream().read(buffer);
                    count > 0;
                    count = from.getInputStream().read(buffer)) {
                byte[] bytes = Arrays.copyOf(buffer, count);
                delay(connected, () -> {
                    to.getOutputStream().write(bytes);
                    return null;
                });
            }
        } catch (IOException closed) {
            // The other side is closed below.
        }
        delay(connected, () -> {
            to.close();
            return null;
        });
    }

    private void delay(long connected, Callable<Void> step) {
        later.schedule(step, Math.max(0, connected - System.nanoTime()) + roundTripNanos / 2, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() throws IOException {
        listening.close();
    }
}
