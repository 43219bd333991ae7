package dev.sello.secrets.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.files.LockFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Gets a message to the registry: through the manager if one runs, and otherwise by taking the lock for a moment. */
final class Transport {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final RegistryFiles files;
    private final Vault vault;

    Transport(RegistryFiles files, Vault vault) {
        this.files = files;
        this.vault = vault;
    }

    String exchange(String line) {
        for (long end = System.nanoTime() + LONGEST_WAIT.toNanos();
                System.nanoTime() < end;
                LockSupport.parkNanos(15_000_000)) {
            Optional<SocketChannel> manager = connect(files);
            if (manager.isPresent()) {
                return ask(manager.get(), line);
            }
            try (LockFile lock = files.tryLock().orElse(null);
                    Store store = new Store(files.database(), vault)) {
                if (lock != null) {
                    return new Operations(store, files.folders(), false).answer(line);
                }
            }
        }
        throw new Failure(
                Kind.USAGE,
                "Another process has been using the secrets registry for " + LONGEST_WAIT.toSeconds() + " s.",
                "Try again, or stop that process.");
    }

    static Optional<SocketChannel> connect(RegistryFiles files) {
        try {
            return Optional.of(SocketChannel.open(UnixDomainSocketAddress.of(files.socket())));
        } catch (IOException noManager) {
            return Optional.empty();
        }
    }

    private static String ask(SocketChannel manager, String line) {
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        var unused = answered.orTimeout(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)
                .whenComplete((done, late) -> hangUp(manager));
        try {
            Channels.newOutputStream(manager).write((line + "\n").getBytes(UTF_8));
            String answer = new BufferedReader(Channels.newReader(manager, UTF_8), 65_536).readLine();
            if (answer == null) {
                throw new EOFException();
            }
            return answer;
        } catch (IOException e) {
            throw new Failure(
                    Kind.USAGE,
                    "The secrets manager stopped without answering.",
                    "Check whether the change was made, then try again.");
        } finally {
            answered.complete(true);
        }
    }

    /** Returns whether it closed cleanly. */
    static boolean hangUp(SocketChannel channel) {
        try {
            channel.close();
            return true;
        } catch (IOException alreadyGone) {
            return false;
        }
    }
}
