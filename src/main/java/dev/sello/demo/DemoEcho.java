package dev.sello.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.process.Threads;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The example WebSocket, which returns each frame. Java's HTTP server cannot give up a connection, so it has its own port. */
final class DemoEcho implements AutoCloseable {
    private static final int USUAL_PORT = 7358;
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_HEAD_BYTES = 64 * 1024;
    private static final Pattern KEY = Pattern.compile("(?im)^Sec-WebSocket-Key: *(\\S+)");
    /** From RFC 6455, as are the numbers of the frames. */
    private static final String KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

    private static final int CLOSE = 0x88;
    private static final int PING = 0x89;
    private static final int PONG = 0x8a;
    private static final int SHORT_LENGTH = 126;
    private static final int LONG_LENGTH = 127;
    /** A closing frame with the code 1009. */
    private static final String TOO_BIG = "880203f1";

    private final ServerSocket server;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

    DemoEcho(InetAddress loopback) throws IOException {
        server = listen(loopback);
        Threads.start("demo-echo", this::accept);
    }

    private static ServerSocket listen(InetAddress loopback) throws IOException {
        try {
            return new ServerSocket(USUAL_PORT, 0, loopback);
        } catch (BindException taken) {
            return new ServerSocket(0, 0, loopback);
        }
    }

    String hostAndPort() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = server.accept();
                clients.add(client);
                Threads.start("demo-echo", () -> serve(client));
            }
        } catch (IOException closed) {
            // The demo is over.
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(client.getOutputStream()));
            boolean open = greet(in, out);
            out.flush();
            while (open) {
                open = echo(in, out);
                out.flush();
            }
        } catch (IOException | NoSuchAlgorithmException gone) {
            // Nobody is left to tell.
        } finally {
            clients.remove(client);
        }
    }

    private static boolean greet(DataInputStream in, DataOutputStream out)
            throws IOException, NoSuchAlgorithmException {
        StringBuilder head = new StringBuilder();
        while (head.length() < MOST_HEAD_BYTES && head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
            head.append((char) in.readUnsignedByte());
        }
        Matcher key = KEY.matcher(head);
        if (!key.find()) {
            out.writeBytes("HTTP/1.1 426 Upgrade Required\r\nUpgrade: websocket\r\nContent-Length: 0\r\n\r\n");
            return false;
        }
        byte[] digest = MessageDigest.getInstance("SHA-1").digest((key.group(1) + KEY_SUFFIX).getBytes(UTF_8));
        out.writeBytes(
                "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                        + Base64.getEncoder().encodeToString(digest) + "\r\n\r\n");
        return true;
    }

    /** Returns whether another frame may follow. */
    private static boolean echo(DataInputStream in, DataOutputStream out) throws IOException {
        int kind = in.readUnsignedByte();
        int lengthCode = in.readUnsignedByte() & LONG_LENGTH;
        long length = lengthCode == LONG_LENGTH
                ? in.readLong()
                : lengthCode == SHORT_LENGTH ? in.readUnsignedShort() : lengthCode;
        if (length < 0 || length > MOST_BYTES) {
            out.write(HexFormat.of().parseHex(TOO_BIG));
            return false;
        }
        byte[] mask = new byte[4];
        in.readFully(mask);
        out.write(kind == PING ? PONG : kind);
        out.write(lengthCode);
        if (lengthCode == LONG_LENGTH) {
            out.writeLong(length);
        } else if (lengthCode == SHORT_LENGTH) {
            out.writeShort((int) length);
        }
        for (int i = 0; i < length; i++) {
            out.write(in.readByte() ^ mask[i % mask.length]);
        }
        return kind != CLOSE;
    }

    @Override
    public void close() {
        try {
            server.close();
            for (Socket client : clients) {
                client.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
