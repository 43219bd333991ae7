package dev.sello.http.tls;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.password.Passwords;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.X509ExtendedKeyManager;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.openssl.jcajce.JcePEMDecryptorProviderBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;

/** Loads a client certificate and its key from PEM or PKCS#12, and asks for the password if there is one. */
final class ClientKeys {
    private static final char[] NO_PASSWORD = {};

    private final Passwords passwords;

    ClientKeys(Passwords passwords) {
        this.passwords = passwords;
    }

    KeyManager load(ClientCertificate client) throws GeneralSecurityException, IOException {
        TextFile content = TextFile.read(client.certificate(), 16);
        if (client.key() == null && !content.text().contains("-----BEGIN")) {
            Function<String, Optional<KeyManager>> attempt =
                    password -> pkcs12(content.bytes(), client.certificate(), password);
            return attempt.apply("")
                    .orElseGet(() -> passwords.unlock(
                            "the certificate " + client.certificate().getFileName(), attempt));
        }
        List<X509Certificate> chain = TlsContexts.certificates(client.certificate());
        PrivateKeyInfo info = pemKey(requireNonNullElse(client.key(), client.certificate()));
        PrivateKey key = new JcaPEMKeyConverter()
                .setAlgorithmMapping(
                        info.getPrivateKeyAlgorithm().getAlgorithm(),
                        chain.get(0).getPublicKey().getAlgorithm())
                .getPrivateKey(info);
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        store.setKeyEntry("client", key, NO_PASSWORD, chain.toArray(X509Certificate[]::new));
        return managerOf(store, NO_PASSWORD);
    }

    private static Optional<KeyManager> pkcs12(byte[] bytes, Path file, String password) {
        try {
            // Java 17 refuses a password beyond ASCII.
            boolean ascii = US_ASCII.newEncoder().canEncode(password);
            KeyStore store =
                    ascii ? KeyStore.getInstance("PKCS12") : KeyStore.getInstance("PKCS12", new BouncyCastleProvider());
            store.load(new ByteArrayInputStream(bytes), password.toCharArray());
            return Optional.of(managerOf(store, password.toCharArray()));
        } catch (IOException | GeneralSecurityException e) {
            // The empty password was tried first, so with any other the file is known to be PKCS#12.
            if (!password.isEmpty()
                    || e instanceof UnrecoverableKeyException
                    || e.getCause() instanceof UnrecoverableKeyException) {
                return Optional.empty();
            }
            throw new Failure(
                    Kind.NETWORK_SETTING,
                    Place.of(file),
                    "The file is neither PEM nor readable PKCS#12.",
                    "Choose a .pem, .crt, .p12 or .pfx file.");
        }
    }

    private static KeyManager managerOf(KeyStore store, char[] password) throws GeneralSecurityException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, password);
        return new ChosenCertificate((X509ExtendedKeyManager) factory.getKeyManagers()[0]);
    }

    private PrivateKeyInfo pemKey(Path file) {
        try (PEMParser parser =
                new PEMParser(new StringReader(TextFile.read(file, 16).text()))) {
            for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
                if (block instanceof PrivateKeyInfo key) {
                    return key;
                }
                if (block instanceof PEMKeyPair pair) {
                    return pair.getPrivateKeyInfo();
                }
                if (block instanceof PEMEncryptedKeyPair || block instanceof PKCS8EncryptedPrivateKeyInfo) {
                    Object encrypted = block;
                    return passwords.unlock(
                            "the key " + file.getFileName(), password -> decrypt(encrypted, password.toCharArray()));
                }
            }
            throw noKey(file);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw noKey(file);
        }
    }

    private static Optional<PrivateKeyInfo> decrypt(Object block, char[] password) {
        Provider provider = new BouncyCastleProvider();
        try {
            if (block instanceof PEMEncryptedKeyPair pair) {
                return Optional.of(pair.decryptKeyPair(new JcePEMDecryptorProviderBuilder()
                                .setProvider(provider)
                                .build(password))
                        .getPrivateKeyInfo());
            }
            return Optional.of(((PKCS8EncryptedPrivateKeyInfo) block)
                    .decryptPrivateKeyInfo(new JceOpenSSLPKCS8DecryptorProviderBuilder()
                            .setProvider(provider)
                            .build(password)));
        } catch (IOException | PKCSException | OperatorCreationException | IllegalArgumentException wrongPassword) {
            return Optional.empty();
        }
    }

    private static Failure noKey(Path file) {
        return new Failure(
                        Kind.NETWORK_SETTING,
                        Place.of(file),
                        "The file holds no readable private key.",
                        "Name the key's PEM file in Settings > Security or with --key.")
                .inWindow("Name the key's PEM file in Settings > Security.");
    }
}
