package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.message.Prepared;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.SavedMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One open WebSocket, from its first message to its close. It runs on the sending thread. */
public final class Conversation implements LiveSocket {
    /** How long a server has to answer a close. */
    private static final long CLOSING_NANOS = Duration.ofSeconds(2).toNanos();

    private static final long FOREVER_NANOS = Long.MAX_VALUE / 2;
    /** Java's code for a closing frame that has none. */
    private static final int NO_CODE = 1005;

    /**
     * How it went.
     *
     * @param bytes of the messages that came
     * @param time until either side began to close
     * @param problem why the messages are incomplete, if they are
     */
    public record Ending(
            long bytes, Duration time, @Nullable Problem problem) {}

    /** Is told of each entry of the log. */
    @FunctionalInterface
    public interface Follower {
        void logged(int index) throws IOException;
    }

    private final String server;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Talk talk;
    private final MessageLog log;
    private final long maxSize;
    private final long start = System.nanoTime();
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private volatile boolean closeWanted;
    private volatile @Nullable Problem stopped;
    private long bytes;
    private long deadline;
    private @Nullable Ending ending;

    public Conversation(Prepared request, Inbox inbox, Talk talk, MessageLog log, long maxSize) {
        this.server = request.url().hostAndPort();
        this.inbox = inbox;
        this.talk = talk;
        this.log = log;
        this.maxSize = maxSize;
        outbox = new Outbox(inbox, log);
    }

    @Override
    public void send(SavedMessage message) {
        outbox.send(() -> talk.prepare().apply(message));
    }

    @Override
    public void close() {
        closeWanted = true;
        inbox.wake();
    }

    /** Closes, and reports the problem. Safe to call from any thread. */
    public void stop(Problem reason) {
        stopped = reason;
        inbox.wake();
    }

    /** Blocks until the connection has ended. Without patience, time does not end it. */
    public Ending run(@Nullable Duration patience, Follower follower) throws IOException {
        deadline = start + (patience == null ? FOREVER_NANOS : patience.toNanos());
        int told = 0;
        try {
            talk.opening().forEach(message -> outbox.send(() -> message));
            boolean open = true;
            while (open) {
                open = step();
                for (; told < log.size(); told++) {
                    follower.logged(told);
                }
            }
            return Objects.requireNonNull(ending);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Kind.CANCELLED, "The request was cancelled.", "");
        } finally {
            outbox.stop();
        }
    }

    /** Returns whether the connection is still there. */
    private boolean step() throws InterruptedException {
        if (ending == null && (closeWanted || stopped != null)) {
            beginClosing(stopped);
        }
        long left = deadline - System.nanoTime();
        Inbox.Event event = left > 0 ? inbox.next(left) : null;
        if (event instanceof Inbox.Closed closed) {
            closed(closed);
            return false;
        }
        if (event instanceof Inbox.Broken broken) {
            String message =
                    server + " broke the WebSocket protocol: " + talk.mask().apply(broken.detail()) + ".";
            log.addNote(message);
            end(new Problem(Kind.CONNECTION, message, "Check the server's log."));
            return false;
        }
        if (event == null && ending != null) {
            log.addNote("Closed with 1000, which the server did not answer.");
            return false;
        }
        if (event == null) {
            Problem shortfall = shortOfReceive(
                    Kind.TIMEOUT, "The timeout passed", "Raise the timeout in Settings > Network or with --timeout.");
            beginClosing(shortfall == null ? null : shortfall.inWindow("Raise the timeout in Settings > Network."));
        } else if (event instanceof Inbox.Part part && ending == null) {
            take(part);
        }
        return true;
    }

    private void take(Inbox.Part part) {
        byte[] data = part.data().slice(0, Integer.MAX_VALUE);
        if (data.length > maxSize - bytes) {
            beginClosing(new Problem(
                            Kind.TOO_LARGE,
                            "The messages are larger than the limit of " + maxSize + " bytes.",
                            "Raise the limit in Settings > Network or with --max-size.")
                    .inWindow("Raise the limit in Settings > Network."));
            return;
        }
        bytes += data.length;
        Subprotocol subprotocol = talk.subprotocol();
        if (subprotocol != null) {
            takeFor(subprotocol, data, part.last());
        } else {
            log.receivePart(data, 0, data.length);
            if (part.last()) {
                log.endReceived(part.binary(), "");
            }
        }
        if (talk.receive() > 0 && log.received() >= talk.receive()) {
            beginClosing(null);
        } else if (log.size() >= MessageLog.MOST_MESSAGES) {
            beginClosing(new Problem(
                    Kind.TOO_LARGE,
                    "The connection reached the limit of 1,000,000 messages.",
                    "Connect again for more."));
        }
    }

    private void takeFor(Subprotocol subprotocol, byte[] data, boolean last) {
        held.writeBytes(data);
        if (held.size() > Subprotocol.MOST_MEBIBYTES << 20) {
            beginClosing(new Problem(
                    Kind.TOO_LARGE,
                    "A message is larger than the limit of " + Subprotocol.MOST_MEBIBYTES + " MiB.",
                    "Ask for fewer fields."));
        } else if (last) {
            Subprotocol.Reaction reaction = subprotocol.take(held.toByteArray());
            held.reset();
            reaction.replies().forEach(reply -> outbox.send(() -> reply));
            for (String payload : reaction.payloads()) {
                byte[] text = payload.getBytes(UTF_8);
                log.receivePart(text, 0, text.length);
                log.endReceived(false, "");
            }
            if (reaction.ends()) {
                beginClosing(reaction.problem() != null ? reaction.problem() : endedEarly());
            }
        }
    }

    private void closed(Inbox.Closed closed) {
        if (closed.code() == Inbox.DROPPED) {
            log.addNote("The connection was dropped, with no close code (1006).");
            end(new Problem(Kind.CONNECTION, server + " dropped the connection.", "Check the server's log."));
            return;
        }
        String how = (closed.code() == NO_CODE ? "no code" : Integer.toString(closed.code()))
                + (closed.reason().isEmpty() ? "" : ": " + talk.mask().apply(closed.reason()));
        log.addNote(
                (ending == null ? "The server closed with " : "Closed with ") + how + (how.endsWith(".") ? "" : "."));
        // A subprotocol has its own way to end well, and refuses by closing.
        end(
                talk.subprotocol() != null && closed.code() != WebSocket.NORMAL_CLOSURE
                        ? new Problem(Kind.CONNECTION, server + " closed the connection with " + how + ".", "")
                        : endedEarly());
    }

    private @Nullable Problem endedEarly() {
        return shortOfReceive(
                Kind.CONNECTION, server + " finished", "Check the messages that were sent, or lower receive.");
    }

    private @Nullable Problem shortOfReceive(Kind kind, String what, String hint) {
        return log.received() >= talk.receive()
                ? null
                : new Problem(kind, what + " after " + log.received() + " of " + talk.receive() + " messages.", hint);
    }

    private void beginClosing(@Nullable Problem problem) {
        if (ending == null) {
            end(problem);
            deadline = System.nanoTime() + CLOSING_NANOS;
            outbox.sendClose();
        }
    }

    /** The first end counts. */
    private void end(@Nullable Problem problem) {
        if (ending == null) {
            ending = new Ending(bytes, Duration.ofNanos(System.nanoTime() - start), problem);
        }
    }
}
