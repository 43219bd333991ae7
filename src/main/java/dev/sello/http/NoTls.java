package dev.sello.http;

import javax.net.ssl.SSLContext;

/** A TLS context for plain HTTP. HttpClient insists on having one, and a real one takes 70 ms to set up. */
final class NoTls extends SSLContext {
    NoTls() {
        super(null, null, "none");
    }
}
