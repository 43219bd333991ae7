package dev.sello.http;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to send.
 *
 * @param timeout for the whole exchange; zero means none
 * @param maxSize of the decoded body, in bytes
 */
public record Network(
        Duration timeout, boolean followRedirects, int maxRedirects, long maxSize, Proxies proxies, Trust trust) {
    /** What TLS accepts and presents. */
    public record Trust(boolean validate, @Nullable Path extraAuthority, List<ClientCertificate> clientCertificates) {}
}
