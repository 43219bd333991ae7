package dev.sello.http.tls;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A certificate to present to the hosts that match a pattern.
 *
 * @param certificate a PEM or PKCS#12 file
 * @param key a PEM file, if the key is not in the first one
 */
public record ClientCertificate(
        String host, Path certificate, @Nullable Path key) {}
