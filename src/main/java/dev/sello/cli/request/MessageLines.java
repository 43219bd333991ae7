package dev.sello.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.cli.terminal.Terminal;
import dev.sello.content.page.Printable;
import dev.sello.http.Head;
import dev.sello.http.Receiver;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import dev.sello.http.stream.StreamMessage;
import dev.sello.platform.bytes.Bytes;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Base64;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a WebSocket's messages as they come, one on a line, and makes Ctrl+C close it. Any other response passes through. */
final class MessageLines implements Receiver, AutoCloseable {
    /** A multiple of three, so that the pieces of Base64 join. */
    private static final int CHUNK = 48 * 1024;

    private final Terminal terminal;
    private final boolean printsLines;
    private final Consumer<Head> onHead;
    private final Receiver whole;
    private @Nullable InterruptGuard guard;

    /** Without lines, the messages go to the other receiver as one array. */
    MessageLines(Terminal terminal, boolean printsLines, Consumer<Head> onHead, Receiver whole) {
        this.terminal = terminal;
        this.printsLines = printsLines;
        this.onHead = onHead;
        this.whole = whole;
    }

    @Override
    public void opened(Head head, MessageLog log, LiveSocket socket) {
        guard = new InterruptGuard(socket::close);
        onHead.accept(head);
    }

    @Override
    public void logged(MessageLog log, int index) throws IOException {
        StreamMessage message = log.get(index);
        Bytes body = log.body(index);
        if (message.direction() == StreamMessage.Direction.NOTE) {
            terminal.note(new String(body.slice(0, CHUNK), UTF_8));
        } else if (message.direction() == StreamMessage.Direction.RECEIVED && printsLines) {
            if (message.binary()) {
                printBase64(body);
            } else {
                printText(body);
            }
        }
    }

    private void printBase64(Bytes body) {
        for (long at = 0; at < body.size(); at += CHUNK) {
            terminal.print(Base64.getEncoder().encodeToString(body.slice(at, CHUNK)));
        }
        terminal.print("\n");
    }

    /** A line break becomes a space, which leaves JSON meaning the same. */
    private void printText(Bytes body) throws IOException {
        Reader text = new InputStreamReader(body.stream(), UTF_8);
        char[] chunk = new char[(int) Math.min(CHUNK, body.size() + 2)];
        StringBuilder line = new StringBuilder();
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            String piece = new String(chunk, 0, count).replace('\r', ' ').replace('\n', ' ');
            line.append(terminal.interactive() ? Printable.of(piece) : piece);
            if (line.length() >= CHUNK) {
                int end = line.length() - (Character.isHighSurrogate(line.charAt(line.length() - 1)) ? 1 : 0);
                terminal.print(line.substring(0, end));
                line.delete(0, end);
            }
        }
        terminal.print(line + "\n");
    }

    @Override
    public void receive(Head head, ResponseBody body) throws IOException {
        if (guard == null) {
            onHead.accept(head);
        }
        if (guard != null && printsLines) {
            body.copyTo(OutputStream.nullOutputStream());
        } else {
            whole.receive(head, body);
        }
    }

    @Override
    public void close() {
        if (guard != null) {
            guard.close();
        }
    }
}
