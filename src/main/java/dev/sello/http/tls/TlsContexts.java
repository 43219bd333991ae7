package dev.sello.http.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.http.address.HostPattern;
import dev.sello.http.address.Url;
import dev.sello.platform.files.FileStamp;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.password.Passwords;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/** Builds TLS contexts, and keeps each until one of its files changes. Contexts share no sessions. */
public final class TlsContexts {
    private final Passwords passwords;
    private final Map<String, String> environment;
    private final Map<Key, SSLContext> contexts = new ConcurrentHashMap<>();

    private record Key(
            boolean validate,
            @Nullable Path authority,
            @Nullable ClientCertificate client,
            List<FileStamp> stamps) {}

    public TlsContexts(Passwords passwords, Map<String, String> environment) {
        this.environment = environment;
        this.passwords = passwords;
    }

    public SSLContext forHost(Trust trust, Url url) {
        ClientCertificate client = trust.clientCertificates().stream()
                .filter(candidate -> HostPattern.matches(candidate.host(), url, false))
                .findFirst()
                .orElse(null);
        List<FileStamp> stamps = Stream.of(
                        trust.extraAuthority(),
                        client == null ? null : client.certificate(),
                        client == null ? null : client.key())
                .filter(Objects::nonNull)
                .map(FileStamp::of)
                .toList();
        Key key = new Key(trust.validate(), trust.extraAuthority(), client, stamps);
        SSLContext context = contexts.get(key);
        if (context == null) {
            context = create(key);
            contexts.put(key, context);
        }
        return context;
    }

    private SSLContext create(Key key) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    key.client() == null ? null : new KeyManager[] {new ClientKeys(passwords).load(key.client())},
                    new TrustManager[] {
                        key.validate() ? new Authorities(key.authority(), environment) : new TrustAnyone()
                    },
                    null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new Failure(
                            Kind.NETWORK_SETTING,
                            "TLS could not be set up: " + e.getMessage() + ".",
                            "Check the certificates in Settings > Security, or those of --cacert and --cert.")
                    .inWindow("Check the certificates in Settings > Security.");
        }
    }

    /** The certificates in a PEM or DER file. */
    static List<X509Certificate> certificates(Path file) {
        TextFile content = TextFile.read(file, 16);
        // Java stumbles over a key between certificates, and over a byte-order mark.
        String blocks = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*+-----END CERTIFICATE-----")
                .matcher(content.text())
                .results()
                .map(MatchResult::group)
                .collect(joining("\n"));
        try {
            InputStream in = new ByteArrayInputStream(blocks.isEmpty() ? content.bytes() : blocks.getBytes(UTF_8));
            List<X509Certificate> found = CertificateFactory.getInstance("X.509").generateCertificates(in).stream()
                    .map(X509Certificate.class::cast)
                    .toList();
            if (found.isEmpty()) {
                throw new CertificateException();
            }
            return found;
        } catch (CertificateException e) {
            throw new Failure(
                    Kind.NETWORK_SETTING,
                    Place.of(file),
                    "The file holds no readable certificate.",
                    "Choose a PEM file with a BEGIN CERTIFICATE block.");
        }
    }
}
