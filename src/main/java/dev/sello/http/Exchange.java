package dev.sello.http;

import static java.util.Objects.requireNonNull;

import dev.sello.http.address.Url;
import dev.sello.http.body.ContentDecoding;
import dev.sello.http.body.ResponseBody;
import dev.sello.http.body.WireStream;
import dev.sello.http.cookies.Cookie;
import dev.sello.http.cookies.CookieJar;
import dev.sello.http.cookies.SetCookie;
import dev.sello.http.message.Prepared;
import dev.sello.http.stream.Talk;
import dev.sello.http.tls.TlsContexts;
import dev.sello.platform.process.Threads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** One send: the request, its redirects and the response, under one deadline. */
public final class Exchange {
    private static final ScheduledThreadPoolExecutor DEADLINES =
            new ScheduledThreadPoolExecutor(1, Threads.named("deadline"));

    static {
        DEADLINES.setRemoveOnCancelPolicy(true);
    }

    private static final int UNAUTHORIZED = 401;

    /** One answer for each URL, and one more in case its nonce has gone stale. */
    private static final int MOST_ANSWERS = 2;

    private final Network network;
    private final @Nullable TlsContexts tls;
    private final Cancellation cancellation;
    private final @Nullable CookieJar jar;
    private final @Nullable ConnectionPool pool;

    /** Without a pool, each request has a connection of its own. */
    public Exchange(
            Network network,
            @Nullable TlsContexts tls,
            Cancellation cancellation,
            @Nullable CookieJar jar,
            @Nullable ConnectionPool pool) {
        this.pool = pool;
        this.jar = jar;
        this.network = network;
        this.tls = tls;
        this.cancellation = cancellation;
    }

    /** Blocks until the body has ended. Throws a failure only if there is no response to show. */
    public Response send(Prepared request, Receiver receiver) throws IOException {
        return send(request, Challenges.UNANSWERED, receiver);
    }

    /** Challenges are answered only until a redirect leaves the request's origin. */
    public Response send(Prepared request, Challenges challenges, Receiver receiver) throws IOException {
        if (request.url().webSocket()) {
            throw new Failure(Kind.URL, "A WebSocket's URL cannot be used here.", "Use http:// or https://.");
        }
        return send(request, challenges, null, receiver);
    }

    /** With a talk, the request is a WebSocket's handshake, and this blocks until the connection has ended. */
    public Response send(Prepared request, Challenges challenges, @Nullable Talk talk, Receiver receiver)
            throws IOException {
        contextFor(request.url()); // it may ask for a password, which must not count against the timeout
        ClientWarmUp.run();
        return timed(request, challenges, talk, receiver);
    }

    Response timed(Prepared request, Receiver receiver) throws IOException {
        return timed(request, Challenges.UNANSWERED, null, receiver);
    }

    private Response timed(Prepared request, Challenges challenges, @Nullable Talk talk, Receiver receiver)
            throws IOException {
        Future<?> deadline = startDeadline(request.url());
        long start = System.nanoTime();
        try {
            List<Hop> hops = new ArrayList<>();
            List<Cookie> cookies = new ArrayList<>();
            Prepared current = request;
            Dialer.Open open = open(request);
            Prepared first = open.sent();
            int redirects = 0;
            long earlierHops = 0;
            int answers = 0;
            boolean atOrigin = true;
            while (true) {
                try (Connection connection = open.connection()) {
                    WireHead response = open.head();
                    start += open.setUpNanos();
                    Url site = current.cookieUrl();
                    cookies.addAll(keepCookies(response, site));
                    Head head = new Head(
                            response.status(),
                            response.version() == HttpClient.Version.HTTP_2 ? "HTTP/2" : "HTTP/1.1",
                            ResponseHeader.listOf(response.headers()),
                            first,
                            open.sent(),
                            List.copyOf(hops),
                            List.copyOf(cookies),
                            Duration.ofNanos(response.arrivedNanos() - start),
                            new Phases(Duration.ofNanos(earlierHops), Duration.ofNanos(open.lookUpNanos())),
                            open.sent().url().secure() ? connection.tls() : Optional.empty(),
                            ExchangeWarnings.of(
                                    first,
                                    response,
                                    jar == null ? Stream.of() : Stream.concat(cookies.stream(), jar.goingTo(site))));
                    if (talk != null && head.isWebSocket()) {
                        deadline.cancel(false);
                        return new SocketExchange(network, cancellation, receiver)
                                .run(head, connection.inbox().orElseThrow(), talk);
                    }
                    Optional<Prepared> answer = head.status() == UNAUTHORIZED && atOrigin && answers < MOST_ANSWERS
                            ? challenges.answer(current, head.values("WWW-Authenticate"), answers > 0)
                            : Optional.empty();
                    if (answer.isPresent()) {
                        answers++;
                        hops.add(Hop.challenge(head.status(), current));
                        connection.close();
                        earlierHops = System.nanoTime() - start;
                        // An answer holds for one URL, so a redirect goes on from the request without it.
                        open = open(answer.get());
                        first = redirects == 0 ? open.sent() : first;
                        continue;
                    }
                    Optional<Redirect> redirect = redirect(head, current, redirects);
                    if (redirect.isEmpty()) {
                        if (head.isEventStream()) {
                            deadline.cancel(false);
                        }
                        return download(head, response, connection.body(), receiver);
                    }
                    hops.add(redirect.get().hop());
                    connection.close();
                    current = redirect.get().next();
                    redirects++;
                    answers = 0;
                    atOrigin &= current.url().sameOrigin(request.url());
                    earlierHops = System.nanoTime() - start;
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
                                        .toPlainString()
                                + " s.",
                        "Raise the timeout in Settings > Network or with --timeout.")
                .inWindow("Raise the timeout in Settings > Network."));
        if (DEADLINES.getQueue().isEmpty()) {
            // The timer's thread is woken for each task that comes first, so this one does for a run's next requests.
            var unused = DEADLINES.schedule(() -> {}, 1, TimeUnit.SECONDS);
        }
        return DEADLINES.schedule(expire, network.timeout().toMillis(), TimeUnit.MILLISECONDS);
    }

    private List<Cookie> keepCookies(WireHead response, Url url) {
        List<Cookie> set = response.headers().allValues("Set-Cookie").stream()
                .flatMap(header -> SetCookie.parse(header, url).stream())
                .toList();
        if (jar != null) {
            set.forEach(jar::put);
        }
        return set;
    }

    /** The request is without the jar's cookies, since each hop gets its own. */
    private Optional<Redirect> redirect(Head head, Prepared request, int followed) {
        Optional<String> location = head.header("Location");
        if (!network.followRedirects() || !Redirect.isRedirect(head.status()) || location.isEmpty()) {
            return Optional.empty();
        }
        if (followed >= network.maxRedirects()) {
            throw new Failure(
                            Kind.REDIRECT,
                            "Too many redirects: " + head.last().url().hostAndPort()
                                    + " still redirects after the limit of " + network.maxRedirects() + ".",
                            "Check for a loop, or raise the limit in Settings > Network or with max-redirects in [options].")
                    .inWindow("Check for a loop, or raise the limit in Settings > Network.");
        }
        return Optional.of(Redirect.follow(request, head.status(), location.get()));
    }

    private Dialer.Open open(Prepared request) {
        return new Dialer(network, contextFor(request.url()), cancellation, pool)
                .open(jar == null ? request : jar.addTo(request));
    }

    private @Nullable SSLContext contextFor(Url url) {
        return url.secure() ? requireNonNull(tls).forHost(network.trust(), url) : null;
    }

    private Response download(Head head, WireHead response, WireStream wire, Receiver receiver) throws IOException {
        cancellation.onStop(wire::abort);
        boolean bodiless = head.last().method().equals("HEAD") || head.status() == 204 || head.status() == 304;
        Optional<Problem> flaw = bodiless ? Optional.empty() : response.framingFlaw();
        ResponseBody body = new ResponseBody(
                wire,
                ContentDecoding.encodings(head.values("Content-Encoding")),
                network.maxSize(),
                error -> cancellation
                        .reason()
                        .orElseGet(() -> Diagnosis.cutShort(error, head.last().url())));
        if (bodiless || flaw.isPresent()) {
            body.end(flaw.orElse(null));
        }
        receiver.receive(head, body);
        long download = bodiless ? 0 : Math.max(0, wire.endedNanos() - response.arrivedNanos());
        return new Response(head, body.wireSize(), body.size(), Duration.ofNanos(download), body.cutShort());
    }
}
