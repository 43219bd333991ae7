package dev.sello.send;

import dev.sello.http.Exchange;
import dev.sello.http.Network;
import dev.sello.http.cookies.CookieJar;
import dev.sello.http.proxy.LocalServers;
import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.ClientCertificate;
import dev.sello.http.tls.TlsContexts;
import dev.sello.http.tls.Trust;
import dev.sello.platform.files.DataFolders;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.RequestOption;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.variables.Resolver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets up exchanges with a call's proxy, trust, limits and cookies. */
public final class Exchanges {
    private final DataFolders folders;
    private final Map<String, String> process;
    private final TlsContexts tls;
    private final LocalServers localServers;

    public Exchanges(DataFolders folders, Map<String, String> process, TlsContexts tls, LocalServers localServers) {
        this.folders = folders;
        this.process = process;
        this.tls = tls;
        this.localServers = localServers;
    }

    Exchange forRequest(Call call) {
        CookieJar jar = call.settingsInForce().settings().get(Setting.COOKIES)
                ? call.context().memory().cookies()
                : null;
        return new Exchange(
                network(call),
                tls,
                call.cancellation(),
                jar,
                call.settingsInForce().connections());
    }

    /** Follows no redirect, which could carry a client's secret to another host. */
    Exchange forCredentials(Call call) {
        Network network = network(call);
        return new Exchange(
                new Network(
                        network.timeout(),
                        false,
                        0,
                        Long.MAX_VALUE,
                        network.proxies(),
                        network.trust(),
                        network.offerHttp2()),
                tls,
                call.cancellation(),
                null,
                call.settingsInForce().connections());
    }

    private Network network(Call call) {
        SendSettings options = call.settingsInForce();
        RequestContext context = call.context();
        Settings settings = options.settings();
        // The request's own rows are left out, so that a shared file cannot choose the proxy.
        String proxy = new Resolver(
                        context.above().over(context.below()),
                        names -> new Problem(
                                        Kind.NETWORK_SETTING,
                                        "The proxy setting uses " + String.join(", ", names)
                                                + ", which no .env or process variable defines.",
                                        "Define it there, or change the proxy in Settings > Network or with --proxy.")
                                .inWindow("Define it there, or change the proxy in Settings > Network."))
                .text(settings.get(Setting.PROXY));
        Proxies proxies = proxy.isBlank() ? Proxies.fromEnvironment(process) : new Proxies(proxy, proxy, "");
        List<ClientCertificate> certificates = settings.get(Setting.CERTIFICATES).stream()
                .filter(rule -> !rule.certificate().isBlank())
                .map(rule -> new ClientCertificate(
                        rule.host(), folders.expand(rule.certificate()), optionalPath(rule.key())))
                .toList();
        return new Network(
                options.timeout(),
                settings.get(Setting.FOLLOW_REDIRECTS),
                settings.get(Setting.MAX_REDIRECTS),
                options.maxSize(),
                proxies.excluding(settings.get(Setting.NO_PROXY) + "," + localServers.asExclusions()),
                new Trust(
                        settings.get(Setting.VALIDATE_TLS), optionalPath(settings.get(Setting.EXTRA_CA)), certificates),
                !call.request().options().list(RequestOption.HTTP).contains("1.1"));
    }

    private @Nullable Path optionalPath(String typed) {
        return typed.isBlank() ? null : folders.expand(typed);
    }
}
