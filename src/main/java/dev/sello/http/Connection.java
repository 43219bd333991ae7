package dev.sello.http;

import dev.sello.http.body.WireStream;
import dev.sello.http.tls.NoTls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SNIHostName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * An HttpClient for one request. With no pool there is no stale connection to retry on, so retries can be off and
 * one send is one request.
 */
final class Connection implements AutoCloseable {

    static {
        // HttpClient reads these once, when its classes load.
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host,connection,expect,upgrade");
        System.setProperty("jdk.httpclient.redirects.retrylimit", "1");
        System.setProperty("jdk.httpclient.disableRetryConnect", "true");
        System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
        System.getProperties().putIfAbsent("jdk.httpclient.bufsize", "262144");
    }

    private final WireStream body = new WireStream();
    private final HttpClient client;
    private CompletableFuture<HttpResponse<WireStream>> pending = new CompletableFuture<>();
    private final @Nullable Thread selector;

    /** The server name is for TLS to an address that stands in for its host. The patience is for connecting. */
    Connection(
            @Nullable SSLContext tls,
            @Nullable String serverName,
            @Nullable InetSocketAddress proxy,
            @Nullable Duration patience) {
        SSLParameters parameters = tls == null ? new SSLParameters() : tls.getDefaultSSLParameters();
        if (serverName != null) {
            parameters.setServerNames(List.of(new SNIHostName(serverName.replaceFirst("\\.$", ""))));
        }
        HttpClient.Builder builder = HttpClient.newBuilder()
                .executor(Runnable::run) // the client's own thread has nothing else to do
                .followRedirects(HttpClient.Redirect.NEVER)
                .proxy(proxy == null ? HttpClient.Builder.NO_PROXY : ProxySelector.of(proxy))
                .sslContext(tls == null ? new NoTls() : tls)
                .sslParameters(parameters);
        client = (patience == null ? builder : builder.connectTimeout(patience)).build();
        selector = client instanceof AutoCloseable ? null : selectorOf(client);
    }

    /** Before Java 21 a client has no close(); interrupting its selector thread is what shuts its sockets. */
    private static @Nullable Thread selectorOf(HttpClient client) {
        String description = client.toString();
        String id = description.substring(description.lastIndexOf('(') + 1).replace(")", "");
        Thread[] threads = new Thread[Thread.activeCount() * 2 + 16];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread -> thread.getName().equals("HttpClient-" + id + "-SelectorManager"))
                .findFirst()
                .orElse(null);
    }

    /** Completes with the headers. Java's own future may fail instead if the body breaks off right after them. */
    CompletableFuture<WireHead> send(HttpRequest request) {
        CompletableFuture<WireHead> head = new CompletableFuture<>();
        pending = client.sendAsync(request, info -> {
            head.complete(
                    new WireHead(info.statusCode(), info.version(), info.headers(), System.nanoTime(), List.of()));
            return body;
        });
        var unused = pending.whenComplete((response, error) -> {
            if (error == null) {
                // No effect, unless Java has passed on a proxy's refusal of the tunnel as if it were the response.
                head.completeExceptionally(
                        new IOException("Tunnel failed, got: " + StatusNames.text(response.statusCode())));
            } else if (!head.completeExceptionally(error)) {
                body.onError(error);
            }
        });
        return head;
    }

    WireStream body() {
        return body;
    }

    @Override
    public void close() {
        // Stopping the client shuts only idle sockets, so one that is in use is cancelled first.
        pending.cancel(true);
        body.release();
        if (selector != null) {
            selector.interrupt();
        } else if (client instanceof AutoCloseable) {
            try {
                HttpClient.class.getMethod("shutdownNow").invoke(client);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("HttpClient.shutdownNow", e);
            }
        }
    }
}
