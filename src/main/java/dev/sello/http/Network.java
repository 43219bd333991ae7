package dev.sello.http;

import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.Trust;
import java.time.Duration;

/**
 * How to send.
 *
 * @param timeout for the whole exchange; zero means none
 * @param maxSize of the decoded body, in bytes
 */
public record Network(
        Duration timeout,
        boolean followRedirects,
        int maxRedirects,
        long maxSize,
        Proxies proxies,
        Trust trust,
        boolean offerHttp2) {}
