package dev.sello.secrets.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.files.LockFile;
import dev.sello.platform.process.Threads;
import dev.sello.platform.sockets.UnixSockets;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Owns the registry while it runs, and serves it to every other process on a Unix socket. */
public final class Manager implements AutoCloseable {
    static final int LONGEST_MESSAGE = 16 << 20;

    private static final int MOST_CLIENTS = 128;
    private static final int LOCK_TRIES = 100;

    private final RegistryFiles files;
    private final LockFile lock;
    private final Operations operations;
    private final Duration patience;
    private final ServerSocketChannel server;
    private final Queue<SocketChannel> clients = new ConcurrentLinkedQueue<>();
    private final ExecutorService workers = Executors.newCachedThreadPool(Threads.named("secrets-client"));
    private final ScheduledThreadPoolExecutor deadlines =
            new ScheduledThreadPoolExecutor(1, Threads.named("secrets-deadline"));

    private Manager(RegistryFiles files, LockFile lock, Vault vault, Duration patience) {
        this.files = files;
        this.lock = lock;
        this.patience = patience;
        operations = new Operations(new Store(files.database(), vault), files.folders(), true);
        deadlines.setRemoveOnCancelPolicy(true);
        server = UnixSockets.listen(files.socket());
    }

    /** Empty if another manager is running. The patience is how long a client may take over one message. */
    static Optional<Manager> start(RegistryFiles files, Vault vault, Duration patience) {
        for (int i = 0;
                i < LOCK_TRIES
                        && Transport.connect(files).map(Transport::hangUp).isEmpty();
                i++) {
            Optional<Manager> manager = files.tryLock().map(lock -> new Manager(files, lock, vault, patience));
            if (manager.isPresent()) {
                Threads.start("secrets", manager.get()::accept);
                return manager;
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        return Optional.empty();
    }

    private void accept() {
        while (server.isOpen()) {
            try {
                SocketChannel client = server.accept();
                clients.add(client);
                // The oldest gives way, so that idle connections can never keep a new one out.
                if (clients.size() > MOST_CLIENTS) {
                    Optional.ofNullable(clients.poll()).ifPresent(Transport::hangUp);
                }
                workers.execute(() -> serve(client));
            } catch (IOException | RejectedExecutionException closedOrOutOfDescriptors) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            }
        }
    }

    private void serve(SocketChannel client) {
        try (client) {
            InputStream in = new BufferedInputStream(Channels.newInputStream(client));
            for (byte[] line = receive(client, in); line.length > 0; line = receive(client, in)) {
                String refused = line.length > LONGEST_MESSAGE
                        ? "The message is larger than the limit of 16 MiB."
                        : line[line.length - 1] != '\n' ? "The message stalled or ended before its line end." : "";
                reply(
                        client,
                        refused.isEmpty() ? answer(line) : Operations.refusal(new Problem(Kind.USAGE, refused, "")));
                if (!refused.isEmpty()) {
                    // Closing with input unread could cost the client the refusal.
                    client.shutdownOutput();
                    within(client::close, () -> in.transferTo(OutputStream.nullOutputStream()));
                    return;
                }
            }
        } catch (IOException | RejectedExecutionException gone) {
            // The client or the manager has stopped.
        } finally {
            clients.remove(client);
        }
    }

    private String answer(byte[] line) {
        try {
            return operations.answer(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(line)).toString());
        } catch (CharacterCodingException e) {
            return Operations.refusal(new Problem(Kind.USAGE, "The message is not UTF-8.", ""));
        }
    }

    /** A line with its end; without one if it stalls or grows too long; empty if the client has nothing more. */
    private byte[] receive(SocketChannel client, InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        within(client::shutdownInput, () -> {
            for (int b = in.read(); b >= 0; b = b == '\n' || line.size() > LONGEST_MESSAGE ? -1 : in.read()) {
                line.write(b);
            }
        });
        return line.toByteArray();
    }

    private void reply(SocketChannel client, String answer) throws IOException {
        within(client::close, () -> Channels.newOutputStream(client).write((answer + "\n").getBytes(UTF_8)));
    }

    /** A step on a socket. */
    private interface Step {
        void run() throws IOException;
    }

    /** A Unix socket has no timeout of its own, so another thread breaks the wait. */
    private void within(Step breakOff, Step work) throws IOException {
        Future<?> deadline = deadlines.schedule(
                () -> {
                    breakOff.run();
                    return true;
                },
                patience.toMillis(),
                TimeUnit.MILLISECONDS);
        try {
            work.run();
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public void close() {
        UnixSockets.stop(server, files.socket());
        workers.shutdown();
        clients.forEach(Transport::hangUp);
        deadlines.shutdownNow();
        operations.close();
        lock.close();
    }
}
