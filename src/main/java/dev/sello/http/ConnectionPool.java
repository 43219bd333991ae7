package dev.sello.http;

import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps connections between the requests of a run. Each is lent to one request at a time, so any number of threads may share the pool. */
public final class ConnectionPool implements AutoCloseable {
    private static final int MOST_IDLE = 64;
    /** A router may forget a quiet connection and tell neither end. */
    private static final Duration LONGEST_IDLE = Duration.ofSeconds(20);
    /** Servers close quiet connections after as little as two seconds, and a request that cannot go again must not cross that. */
    private static final Duration LONGEST_IDLE_WITHOUT_REPEAT = Duration.ofSeconds(1);
    /** Servers send GOAWAY with their 100th answer or a later one, and before 25 Java then drops that answer. */
    private static final int MOST_HTTP_2_ANSWERS = Runtime.version().feature() < 25 ? 99 : Integer.MAX_VALUE;

    private final List<Idle> idle = new ArrayList<>();
    private boolean closed;

    /** Requests share a connection only if all of this is equal. A tunnel is opened with the proxy's credentials. */
    private record Key(
            Client.Setup setup,
            String origin,
            @Nullable InetAddress address,
            boolean http2,
            Optional<Proxies.Route> proxy,
            Optional<String> proxyAuthorization) {
        @Override
        public String toString() {
            return "Key"; // it may hold a password
        }
    }

    /** Dependable means that the server is not about to close it unannounced. */
    private record Idle(Key key, Client client, int answers, boolean dependable, long sinceNanos) {
        boolean suits(Prepared request) {
            Duration age = Duration.ofNanos(System.nanoTime() - sinceNanos);
            return request.isIdempotent()
                    ? age.compareTo(LONGEST_IDLE) < 0
                    : dependable && age.compareTo(LONGEST_IDLE_WITHOUT_REPEAT) < 0;
        }
    }

    /** A kept connection if one suits and the caller has not asked for a fresh one, else a new one. */
    Connection lend(ConnectionAttempt attempt, Client.Setup setup, boolean offerHttp2, boolean fresh) {
        Prepared request = attempt.request();
        if (needsItsOwn(request)) {
            return new Connection(new Client(setup, Client.Use.ONE_REQUEST), null);
        }
        Key key = new Key(
                setup,
                request.url().origin(),
                attempt.address(),
                attempt.asksForHttp2(offerHttp2),
                attempt.proxy(),
                request.header("Proxy-Authorization"));
        Idle kept = fresh ? null : take(key);
        if (kept != null && !kept.suits(request)) {
            kept.client().stop();
            kept = null;
        }
        Client client = kept == null ? new Client(setup, Client.Use.POOLED) : kept.client();
        int earlier = kept == null ? 0 : kept.answers();
        return new Connection(client, (answer, reused) -> {
            int answers = reused ? earlier + 1 : 1;
            if (client.connects() == 0 || !leavesItUsable(request, answer, answers)) {
                client.stop();
            } else {
                give(new Idle(key, client, answers, reused || announcesItsPlan(answer), System.nanoTime()));
            }
        });
    }

    /** These may leave a connection closing, speaking another protocol, or waiting for a body. */
    private static boolean needsItsOwn(Prepared request) {
        return request.header("Expect").isPresent()
                || request.header("Upgrade").isPresent()
                || request.header("Connection")
                        .filter(value -> !value.equalsIgnoreCase("keep-alive"))
                        .isPresent();
    }

    /** A body that a careless server adds to a HEAD or a 304 would be read as the next answer. */
    private static boolean leavesItUsable(Prepared request, WireHead answer, int answers) {
        return answer.version() == HttpClient.Version.HTTP_2
                ? answers < MOST_HTTP_2_ANSWERS
                : !request.method().equals("HEAD")
                        && answer.status() >= 200
                        && answer.status() != 304
                        && answer.framingFlaw().isEmpty();
    }

    /** After "close", Java opens another connection for the next request. */
    private static boolean announcesItsPlan(WireHead answer) {
        return answer.version() == HttpClient.Version.HTTP_2
                || answer.headers()
                        .firstValue("Connection")
                        .filter(value -> value.equalsIgnoreCase("keep-alive") || value.equalsIgnoreCase("close"))
                        .isPresent();
    }

    private synchronized @Nullable Idle take(Key key) {
        for (int i = idle.size() - 1; i >= 0; i--) {
            if (idle.get(i).key().equals(key)) {
                return idle.remove(i);
            }
        }
        return null;
    }

    private synchronized void give(Idle returned) {
        idle.add(returned);
        if (closed || idle.size() > MOST_IDLE) {
            idle.remove(0).client().stop();
        }
    }

    /** A connection that is lent out is closed when it comes back. */
    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(kept -> kept.client().stop());
        idle.clear();
    }
}
