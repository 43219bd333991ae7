package dev.sello.http;

import java.time.Duration;

/**
 * What came before the last request of a send. Java's client does not tell connecting and the TLS handshake apart from
 * waiting.
 *
 * @param redirects every earlier hop in full, answered challenges included
 * @param lookUp of the last request's host; zero for an IPv4 address or through a proxy
 */
public record Phases(Duration redirects, Duration lookUp) {}
