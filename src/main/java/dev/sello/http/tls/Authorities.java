package dev.sello.http.tls;

import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Trusts Java's authorities and the user's extra one, and then the system's, which are read only when those do not do. */
final class Authorities extends X509ExtendedTrustManager {
    private static final List<String> SYSTEM_BUNDLES = List.of(
            "/etc/ssl/certs/ca-certificates.crt",
            "/etc/pki/tls/certs/ca-bundle.crt",
            "/etc/ssl/ca-bundle.pem",
            "/etc/ssl/cert.pem");

    private final X509ExtendedTrustManager usual;
    private final Map<String, String> environment;
    private @Nullable X509ExtendedTrustManager withSystem;

    Authorities(@Nullable Path extra, Map<String, String> environment) throws GeneralSecurityException, IOException {
        X509ExtendedTrustManager javas = managerOf(null);
        this.usual = extra == null ? javas : extended(javas, TlsContexts.certificates(extra));
        this.environment = environment;
    }

    private static X509ExtendedTrustManager managerOf(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    }

    private static X509ExtendedTrustManager extended(X509TrustManager base, List<X509Certificate> more)
            throws GeneralSecurityException, IOException {
        List<X509Certificate> all = Stream.concat(more.stream(), Stream.of(base.getAcceptedIssuers()))
                .toList();
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (int i = 0; i < all.size(); i++) {
            store.setCertificateEntry("authority-" + i, all.get(i));
        }
        return managerOf(store);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        try {
            usual.checkServerTrusted(chain, authType, engine);
        } catch (CertificateException unknownSoFar) {
            withSystem().checkServerTrusted(chain, authType, engine);
        }
    }

    private synchronized X509ExtendedTrustManager withSystem() throws CertificateException {
        if (withSystem == null) {
            try {
                withSystem = extended(
                        usual,
                        Stream.concat(systemFiles().flatMap(Authorities::readable), systemStore())
                                .toList());
            } catch (GeneralSecurityException | IOException e) {
                throw new CertificateException(e);
            }
        }
        return withSystem;
    }

    private Stream<Path> systemFiles() {
        Stream<File> inFolders = Stream.of(
                        environment.getOrDefault("SSL_CERT_DIR", "").split(File.pathSeparator))
                .flatMap(folder ->
                        Stream.ofNullable(new File(folder).listFiles()).flatMap(Stream::of));
        Stream<File> bundles = Stream.concat(
                        Stream.of(environment.getOrDefault("SSL_CERT_FILE", "")), SYSTEM_BUNDLES.stream())
                .map(File::new);
        return Stream.concat(bundles, inFolders).filter(File::isFile).map(File::toPath);
    }

    private static Stream<X509Certificate> readable(Path file) {
        try {
            return TlsContexts.certificates(file).stream();
        } catch (Failure noCertificate) {
            return Stream.of();
        }
    }

    private static Stream<X509Certificate> systemStore() throws GeneralSecurityException, IOException {
        String type = OperatingSystem.current() == OperatingSystem.WINDOWS ? "Windows-ROOT" : "KeychainStore";
        if (Security.getProviders("KeyStore." + type) == null) {
            return Stream.of();
        }
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        return Stream.of(managerOf(store).getAcceptedIssuers());
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return usual.getAcceptedIssuers();
    }

    // Java's HTTP client calls none of the rest.

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        usual.checkServerTrusted(chain, authType);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        usual.checkServerTrusted(chain, authType, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        usual.checkClientTrusted(chain, authType);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        usual.checkClientTrusted(chain, authType, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        usual.checkClientTrusted(chain, authType, engine);
    }
}
