package dev.sello.http;

import dev.sello.files.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** One send: the request, its redirects and the response, under one deadline. */
public final class Exchange {
    private static final ScheduledThreadPoolExecutor DEADLINES =
            new ScheduledThreadPoolExecutor(1, Threads.named("deadline"));
    private static final Executor LOOKUPS = Executors.newCachedThreadPool(Threads.named("lookup"));

    private static final Pattern IPV4 =
            Pattern.compile("(?:(?:25[0-5]|(?:2[0-4]|1[0-9]|[1-9])?[0-9])(?:\\.(?!$)|$)){4}");

    static {
        DEADLINES.setRemoveOnCancelPolicy(true);
    }

    private final Network network;
    private final TlsContexts tls;
    private final Cancellation cancellation;
    private final @Nullable CookieJar jar;

    /** A response whose body is still on the connection. */
    private record Open(Connection connection, HttpResponse.ResponseInfo response, Prepared sent) {}

    public Exchange(Network network, TlsContexts tls, Cancellation cancellation, @Nullable CookieJar jar) {
        this.jar = jar;
        this.network = network;
        this.tls = tls;
        this.cancellation = cancellation;
    }

    /** Loads Java's HTTP client, without connecting to anything, so that other start-up work can overlap with it. */
    public static void warmUp() {
        new Connection(null, null, null).close();
    }

    /** Blocks until the body has ended. Throws a failure only if there is no response to show. */
    public Response send(Prepared request, Receiver receiver) throws IOException {
        contextFor(request.url()); // it may ask for a password, which must not count against the timeout
        long start = System.nanoTime();
        Future<?> deadline = startDeadline(request.url());
        try {
            List<Hop> hops = new ArrayList<>();
            List<Cookie> cookies = new ArrayList<>();
            Prepared current = request;
            Open open = open(request);
            Prepared first = open.sent();
            while (true) {
                try (Connection connection = open.connection()) {
                    HttpResponse.ResponseInfo response = open.response();
                    cookies.addAll(keepCookies(response, current.url()));
                    Head head = new Head(
                            response.statusCode(),
                            response.version() == HttpClient.Version.HTTP_2 ? "HTTP/2" : "HTTP/1.1",
                            Header.listOf(response.headers()),
                            first,
                            open.sent(),
                            List.copyOf(hops),
                            List.copyOf(cookies),
                            Duration.ofNanos(System.nanoTime() - start));
                    Optional<Redirect> redirect = redirect(head, current);
                    if (redirect.isEmpty()) {
                        if (head.isEventStream()) {
                            deadline.cancel(false);
                        }
                        return download(head, connection.body(), receiver);
                    }
                    hops.add(redirect.get().hop());
                    connection.close();
                    current = redirect.get().next();
                    open = open(current);
                }
            }
        } finally {
            deadline.cancel(false);
        }
    }

    private Future<?> startDeadline(Url url) {
        if (network.timeout().isZero()) {
            return new CompletableFuture<>();
        }
        Runnable expire = () -> cancellation.stop(new Problem(
                Kind.TIMEOUT,
                url.hostAndPort() + " did not finish answering within the timeout of "
                        + BigDecimal.valueOf(network.timeout().toMillis(), 3)
                                .stripTrailingZeros()
                                .toPlainString() + " s.",
                "Raise the timeout in Settings > Network or with --timeout."));
        return DEADLINES.schedule(expire, network.timeout().toMillis(), TimeUnit.MILLISECONDS);
    }

    private List<Cookie> keepCookies(HttpResponse.ResponseInfo response, Url url) {
        List<Cookie> set = response.headers().allValues("Set-Cookie").stream()
                .flatMap(header -> SetCookie.parse(header, url).stream())
                .toList();
        if (jar != null) {
            set.forEach(jar::put);
        }
        return set;
    }

    /** The request is without the jar's cookies, since each hop gets its own. */
    private Optional<Redirect> redirect(Head head, Prepared request) {
        Optional<String> location = head.header("Location");
        if (!network.followRedirects() || !Redirect.isRedirect(head.status()) || location.isEmpty()) {
            return Optional.empty();
        }
        if (head.hops().size() >= network.maxRedirects()) {
            throw new Failure(
                    Kind.REDIRECT,
                    "Too many redirects: " + head.last().url().hostAndPort() + " still redirects after the limit of "
                            + network.maxRedirects() + ".",
                    "Check for a loop, or raise the limit in Settings > Network.");
        }
        return Optional.of(Redirect.follow(request, head.status(), location.get()));
    }

    private Open open(Prepared bare) {
        Prepared request = jar == null ? bare : jar.addTo(bare);
        Optional<Proxies.Route> proxy = network.proxies().route(request.url());
        // Java drops these on a direct connection, and what is shown as sent must be true.
        Prepared sent = proxy.isPresent()
                ? request
                : request.withHeaders(request.headers().stream()
                        .filter(header -> !header.name().regionMatches(true, 0, "proxy-", 0, 6))
                        .toList());
        try {
            Iterator<Attempt> attempts = plan(sent, proxy).iterator();
            while (true) {
                try {
                    return open(attempts.next());
                } catch (ExecutionException e) {
                    if (!attempts.hasNext() || !Diagnosis.couldNotConnect(e)) {
                        throw e;
                    }
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Failure failure ? failure : new Failure(Diagnosis.of(e, sent, proxy));
        }
    }

    /** A name lookup cannot be interrupted, so it runs on a thread that can be left behind. */
    private List<Attempt> plan(Prepared request, Optional<Proxies.Route> proxy) throws ExecutionException {
        boolean looksUp = proxy.isEmpty() && !IPV4.matcher(request.url().host()).matches();
        return cancellation.await(CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Attempt.plan(request, proxy, network.trust());
                    } catch (UnknownHostException e) {
                        throw new CompletionException(e);
                    }
                },
                looksUp ? LOOKUPS : Runnable::run));
    }

    private Open open(Attempt attempt) throws ExecutionException {
        Connection connection = attempt.connect(contextFor(attempt.request().url()));
        try {
            return new Open(connection, cancellation.await(connection.send(attempt.build())), attempt.request());
        } catch (ExecutionException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    private @Nullable SSLContext contextFor(Url url) {
        return url.secure() ? tls.forHost(network.trust(), url) : null;
    }

    private Response download(Head head, WireStream wire, Receiver receiver) throws IOException {
        long start = System.nanoTime();
        cancellation.onStop(wire::abort);
        ResponseBody body = new ResponseBody(
                wire,
                ContentDecoding.encodings(head.values("Content-Encoding")),
                network.maxSize(),
                error -> cancellation
                        .reason()
                        .orElseGet(() -> Diagnosis.cutShort(head.last().url())));
        receiver.receive(head, body);
        return new Response(
                head, body.wireSize(), body.size(), Duration.ofNanos(System.nanoTime() - start), body.cutShort());
    }
}
