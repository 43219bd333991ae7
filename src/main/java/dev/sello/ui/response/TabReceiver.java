package dev.sello.ui.response;

import dev.sello.http.Head;
import dev.sello.http.Receiver;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.stream.EventParser;
import dev.sello.http.stream.LiveSocket;
import dev.sello.http.stream.MessageLog;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.ui.async.Ticker;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Keeps what one send of a tab receives, and tells when there is something to show. */
final class TabReceiver implements Receiver, AutoCloseable {
    /** A body that arrives sooner than this is shown once, formatted, rather than flashing by unformatted. */
    private static final long LIVE_AFTER_MILLIS = 150;

    private final Spools spools;
    private final Spool body;
    private final long startNanos;
    private final Consumer<SendState> report;
    private volatile @Nullable MessageLog messages;

    /** The consumer is called on the FX thread. */
    TabReceiver(Spools spools, long startNanos, Consumer<SendState> report) {
        this.spools = spools;
        this.startNanos = startNanos;
        this.report = report;
        body = spools.create();
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void opened(Head head, MessageLog log, LiveSocket socket) {
        messages = log;
        Platform.runLater(() -> report.accept(new SendState.Connected(head, socket, startNanos)));
    }

    @Override
    public void receive(Head head, ResponseBody stream) throws IOException {
        if (messages != null) {
            stream.copyTo(body);
            return;
        }
        MessageLog events = head.isEventStream() ? new MessageLog(spools) : null;
        messages = events;
        Ticker.after(LIVE_AFTER_MILLIS, () -> report.accept(new SendState.Receiving(head, body, stream, startNanos)));
        stream.copyTo(events == null ? body : alsoTo(new EventParser(events)));
    }

    private OutputStream alsoTo(EventParser parser) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                body.write(value);
                parser.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                body.write(bytes, offset, length);
                parser.write(bytes, offset, length);
            }
        };
    }

    Spool body() {
        return body;
    }

    /** Those of a WebSocket or an event stream. */
    Optional<MessageLog> messages() {
        return Optional.ofNullable(messages);
    }

    @Override
    public void close() {
        body.close();
        messages().ifPresent(MessageLog::close);
    }
}
