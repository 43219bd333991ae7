package dev.sello.http;

import dev.sello.http.address.IpAddress;
import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Gets a request to its server. It goes again only if the server cannot have acted on it, or if it is idempotent and met a reused connection that was closed. */
final class Dialer {
    private static final Executor LOOKUPS = Executors.newCachedThreadPool(Threads.named("lookup"));
    private static final Duration PATIENCE_PER_ADDRESS = Duration.ofSeconds(2);

    private final Network network;
    private final @Nullable SSLContext tls;
    private final Cancellation cancellation;
    private final @Nullable ConnectionPool pool;

    /** A response whose body is still on the connection. The set-up is Sello's own time, not the server's. */
    record Open(Connection connection, WireHead head, Prepared sent, long setUpNanos, long lookUpNanos) {
        Open(Connection connection, WireHead head, Prepared sent, long setUpNanos) {
            this(connection, head, sent, setUpNanos, 0);
        }
    }

    Dialer(Network network, @Nullable SSLContext tls, Cancellation cancellation, @Nullable ConnectionPool pool) {
        this.pool = pool;
        this.network = network;
        this.tls = tls;
        this.cancellation = cancellation;
    }

    Open open(Prepared request) {
        Optional<Proxies.Route> proxy = network.proxies().route(request.url());
        // Java drops these on a direct connection, and what is shown as sent must be true.
        Prepared sent = proxy.isPresent()
                ? request
                : request.withHeaders(request.headers().stream()
                        .filter(header -> !header.name().regionMatches(true, 0, "proxy-", 0, 6))
                        .toList());
        try {
            long start = System.nanoTime();
            List<ConnectionAttempt> attempts = new ArrayList<>(plan(sent, proxy));
            long lookUp = looksUp(sent, proxy) ? System.nanoTime() - start : 0;
            Open open = firstThatConnects(attempts);
            return new Open(open.connection(), open.head(), open.sent(), open.setUpNanos(), lookUp);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Failure failure ? failure : new Failure(Diagnosis.of(e, sent, proxy));
        }
    }

    private static boolean looksUp(Prepared request, Optional<Proxies.Route> proxy) {
        return proxy.isEmpty() && !IpAddress.isV4(request.url().host());
    }

    /** A name lookup cannot be interrupted, so it runs on a thread that can be left behind. */
    private List<ConnectionAttempt> plan(Prepared request, Optional<Proxies.Route> proxy) throws ExecutionException {

        return cancellation.await(CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return ConnectionAttempt.plan(request, proxy, network.trust());
                    } catch (UnknownHostException e) {
                        throw new CompletionException(e);
                    }
                },
                looksUp(request, proxy) ? LOOKUPS : Runnable::run));
    }

    /** An address that is silent gives way to the next. It may only be slow, so it gets the time that is left at the end. */
    private Open firstThatConnects(List<ConnectionAttempt> attempts) throws ExecutionException {
        int addresses = attempts.size();
        Duration share = Duration.ofMillis(network.timeout().toMillis() / (addresses + 1L));
        Duration patience = share.isZero() || share.compareTo(PATIENCE_PER_ADDRESS) > 0 ? PATIENCE_PER_ADDRESS : share;
        for (int i = 0; ; i++) {
            try {
                return open(
                        attempts.get(i), addresses > 1 && i < addresses ? patience : null, network.offerHttp2(), false);
            } catch (ExecutionException e) {
                if (i < addresses && Diagnosis.wasSilent(e)) {
                    attempts.add(attempts.get(i));
                }
                if (i == attempts.size() - 1 || !Diagnosis.couldNotConnect(e)) {
                    throw e;
                }
            }
        }
    }

    private Open open(ConnectionAttempt attempt, @Nullable Duration patience, boolean offerHttp2, boolean fresh)
            throws ExecutionException {
        long start = System.nanoTime();
        Client.Setup setup = attempt.setup(tls, patience);
        boolean webSocket = attempt.request().url().webSocket();
        Connection connection = pool == null || webSocket
                ? new Connection(new Client(setup, webSocket ? Client.Use.WEBSOCKET : Client.Use.ONE_REQUEST), null)
                : pool.lend(attempt, setup, offerHttp2, fresh);
        UploadProgress upload = new UploadProgress();
        Prepared request = attempt.request();
        try {
            HttpRequest built = attempt.build(upload, offerHttp2);
            long setUp = System.nanoTime() - start;
            return new Open(
                    connection,
                    cancellation.await(
                            webSocket
                                    ? connection.upgrade(built, attempt.proxy().isPresent())
                                    : connection.send(built)),
                    request,
                    setUp);
        } catch (ExecutionException e) {
            if (Diagnosis.isDropped204(e)) {
                return new Open(connection, WireHead.bare204(HttpClient.Version.HTTP_1_1), request, 0);
            }
            connection.close();
            if (offerHttp2 && Diagnosis.wasTurnedAwayByHttp2(e)) {
                return open(attempt, null, false, true);
            }
            if (connection.isReused() && Diagnosis.wasClosedUnanswered(e)) {
                if (request.isIdempotent()) {
                    return open(attempt, patience, offerHttp2, true);
                }
                throw new ExecutionException(new Failure(Diagnosis.refusedUpload(e, request, upload)
                        .orElseGet(() -> Diagnosis.closedWhenReused(request))));
            }
            throw Diagnosis.refusedUpload(e, request, upload)
                    .map(problem -> new ExecutionException(new Failure(problem)))
                    .orElse(e);
        } catch (RuntimeException e) {
            connection.close();
            throw Diagnosis.refusedUpload(e, request, upload)
                    .<RuntimeException>map(Failure::new)
                    .orElse(e);
        }
    }
}
