package dev.sello.http.tls;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What TLS accepts and presents. */
public record Trust(boolean validate, @Nullable Path extraAuthority, List<ClientCertificate> clientCertificates) {}
