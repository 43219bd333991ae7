package dev.sello.cli.request;

import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.CertificateRule;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override the network settings. */
final class NetworkFlags {
    private static final double LONGEST_TIMEOUT = 1e9;

    @Option(
            names = {"-L", "--location"},
            description = "Follow redirects.")
    private boolean follow;

    @Option(
            names = {"-k", "--insecure"},
            description = "Do not validate TLS certificates.")
    private boolean insecure;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Give up after this long, body included; 0 for never.")
    private @Nullable Double timeout;

    @Option(names = "--max-size", paramLabel = "BYTES", description = "Stop at this decoded size.")
    private @Nullable Long maxSize;

    @Option(names = "--proxy", paramLabel = "URL", description = "Send through this HTTP proxy; '' for none.")
    private @Nullable String proxy;

    @Option(names = "--cacert", paramLabel = "FILE", description = "Also trust the authorities in this PEM file.")
    private @Nullable Path authority;

    @Option(names = "--cert", paramLabel = "FILE", description = "Present this client certificate (PEM or PKCS#12).")
    private @Nullable Path certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "The client certificate's PEM key.")
    private @Nullable Path key;

    SendSettings apply(SendSettings options) {
        if (timeout != null && !(timeout >= 0 && timeout <= LONGEST_TIMEOUT)) {
            throw new Failure(Kind.USAGE, "--timeout needs a number of seconds, 0 or more.", "Use 0 for no timeout.");
        }
        if (maxSize != null && maxSize < 1) {
            throw new Failure(Kind.USAGE, "--max-size needs a number of bytes, 1 or more.", "");
        }
        if (key != null && certificate == null) {
            throw new Failure(Kind.USAGE, "--key needs --cert.", "Name the certificate too.");
        }
        Settings settings = options.settings();

        settings = insecure ? settings.with(Setting.VALIDATE_TLS, false) : settings;
        settings = proxy == null
                ? settings
                : settings.with(Setting.PROXY, proxy).with(Setting.NO_PROXY, proxy.isBlank() ? "*" : "");
        settings = authority == null ? settings : settings.with(Setting.EXTRA_CA, authority.toString());
        if (certificate != null) {
            settings = settings.with(
                    Setting.CERTIFICATES,
                    List.of(new CertificateRule("*", certificate.toString(), Objects.toString(key, ""))));
        }
        RequestOptions flags = follow
                ? RequestOptions.NONE.with(RequestOption.FOLLOW_REDIRECTS, List.of("true"))
                : RequestOptions.NONE;
        if (timeout != null) {
            flags = flags.with(
                    RequestOption.TIMEOUT,
                    List.of(BigDecimal.valueOf((long) Math.ceil(timeout * 1000), 3)
                            .toPlainString()));
        }
        return options.withSettings(settings)
                .withFlags(flags)
                .withLimits(options.timeout(), requireNonNullElse(maxSize, options.maxSize()));
    }
}
