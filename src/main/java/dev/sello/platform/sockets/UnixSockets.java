package dev.sello.platform.sockets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.FileErrors;
import dev.sello.platform.files.OwnerOnly;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;

/** Unix domain sockets in a folder that only the owner can enter. */
public final class UnixSockets {
    /** The system's limit is 104 to 108 bytes. */
    private static final int LONGEST_PATH = 100;

    private UnixSockets() {}

    /** {@code run/NAME.sock} in the data folder or, where that is too long for a socket, in a temporary folder. */
    public static Path path(Path dataFolder, String name) {
        Path usual = dataFolder.toAbsolutePath().normalize().resolve("run").resolve(name + ".sock");
        if (usual.toString().getBytes(UTF_8).length <= LONGEST_PATH) {
            return usual;
        }
        Path folder = Path.of(
                System.getProperty("java.io.tmpdir"),
                "sello-"
                        + UUID.nameUUIDFromBytes(usual.toString().getBytes(UTF_8))
                                .toString()
                                .substring(0, 18));
        try {
            // Anyone could have made a folder of that name first.
            if (!Files.getOwner(OwnerOnly.createFolder(folder), LinkOption.NOFOLLOW_LINKS)
                    .equals(Files.getOwner(OwnerOnly.createFolder(dataFolder)))) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        return folder.resolve(name + ".sock");
    }

    /** The caller holds the lock that goes with the socket, so one that is already there is stale. */
    public static ServerSocketChannel listen(Path socket) {
        try {
            OwnerOnly.restrict(OwnerOnly.createFolder(requireNonNull(socket.getParent())));
            Files.deleteIfExists(socket);
            ServerSocketChannel server =
                    ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
            OwnerOnly.restrict(socket);
            return server;
        } catch (IOException e) {
            throw FileErrors.writing(socket, e);
        }
    }

    public static void stop(ServerSocketChannel server, Path socket) {
        try {
            server.close();
            Files.deleteIfExists(socket);
        } catch (IOException e) {
            throw FileErrors.writing(socket, e);
        }
    }
}
