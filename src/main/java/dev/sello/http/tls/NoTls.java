package dev.sello.http.tls;

import javax.net.ssl.SSLContext;

/** A TLS context for plain HTTP. HttpClient insists on having one, and a real one takes 70 ms to set up. */
public final class NoTls extends SSLContext {
    public NoTls() {
        super(null, null, "none");
    }
}
