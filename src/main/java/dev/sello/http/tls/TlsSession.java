package dev.sello.http.tls;

import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;

/**
 * What a secure connection agreed on.
 *
 * @param chain as the server presented it, its own certificate first
 */
public record TlsSession(String protocol, String cipher, List<X509Certificate> chain) {
    public static TlsSession of(SSLSession session) {
        return new TlsSession(session.getProtocol(), session.getCipherSuite(), chainOf(session));
    }

    private static List<X509Certificate> chainOf(SSLSession session) {
        try {
            return Arrays.stream(session.getPeerCertificates())
                    .map(X509Certificate.class::cast)
                    .toList();
        } catch (SSLPeerUnverifiedException anonymous) {
            return List.of();
        }
    }

    public List<ServerCertificate> certificates() {
        return chain.stream().map(ServerCertificate::of).toList();
    }
}
