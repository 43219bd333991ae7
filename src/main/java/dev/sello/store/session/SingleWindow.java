package dev.sello.store.session;

import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.LockFile;
import dev.sello.platform.files.OwnerOnly;
import dev.sello.platform.process.Threads;
import dev.sello.platform.sockets.UnixSockets;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets one process own the window's stored state; any later one hands it what it was asked to open. */
public final class SingleWindow implements AutoCloseable {
    private static final int TRIES = 100;
    private static final int MAX_WORDS = 10_000;

    private final LockFile lock;
    private final Path socket;
    private @Nullable ServerSocketChannel server;

    private SingleWindow(LockFile lock, Path socket) {
        this.lock = lock;
        this.socket = socket;
    }

    /** Empty if another process has the window and took the message. */
    public static Optional<SingleWindow> claimOrSend(DataFolders folders, List<String> message) {
        Path lockFile = OwnerOnly.createFolder(folders.data()).resolve("window.lock");
        Path socket = UnixSockets.path(folders.data(), "window");
        // The owner may still be starting, or just quitting.
        for (int i = 0; i < TRIES; i++) {
            Optional<LockFile> lock = LockFile.tryAcquire(lockFile);
            if (lock.isPresent()) {
                return Optional.of(new SingleWindow(lock.get(), socket));
            }
            if (send(socket, message)) {
                return Optional.empty();
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        throw new Failure(
                Kind.USAGE,
                "Another Sello window is open but does not answer.",
                "Close it, or set SELLO_HOME to another folder.");
    }

    private static boolean send(Path socket, List<String> message) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            out.writeInt(message.size());
            for (String word : message) {
                out.writeUTF(word);
            }
            return Channels.newInputStream(channel).read() == 1;
        } catch (IOException notListening) {
            return false;
        }
    }

    /** Passes each message to the listener, on a background thread. */
    public synchronized void listen(Consumer<List<String>> listener) {
        ServerSocketChannel listening = UnixSockets.listen(socket);
        server = listening;
        Threads.start("handover", () -> {
            while (listening.isOpen()) {
                receive(listening, listener);
            }
        });
    }

    private static void receive(ServerSocketChannel server, Consumer<List<String>> listener) {
        try (SocketChannel channel = server.accept()) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            List<String> message = new ArrayList<>();
            for (int count = Math.min(in.readInt(), MAX_WORDS); count > 0; count--) {
                message.add(in.readUTF());
            }
            listener.accept(message);
            Channels.newOutputStream(channel).write(1);
        } catch (IOException senderLeft) {
            // The sender tries again, or the server has been closed.
        }
    }

    @Override
    public synchronized void close() {
        if (server != null) {
            UnixSockets.stop(server, socket);
        }
        lock.close();
    }
}
