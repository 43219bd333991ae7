package dev.sello.send;

import static java.util.Objects.requireNonNullElse;

import dev.sello.auth.oauth.Tokens;
import dev.sello.checks.Checker;
import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.render.Rendition;
import dev.sello.http.Cancellation;
import dev.sello.http.Exchange;
import dev.sello.http.Head;
import dev.sello.http.Network;
import dev.sello.http.Receiver;
import dev.sello.http.Response;
import dev.sello.http.cookies.Cookie;
import dev.sello.http.cookies.CookieJar;
import dev.sello.http.message.Prepared;
import dev.sello.http.proxy.Proxies;
import dev.sello.http.tls.ClientCertificate;
import dev.sello.http.tls.TlsContexts;
import dev.sello.http.tls.Trust;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileStamp;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Auth;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Resolved;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.password.Passwords;
import dev.sello.secrets.registry.Registry;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.CookiesAndCaptures;
import dev.sello.send.context.DotenvState;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import dev.sello.variables.RegistryScope;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves, prepares and sends requests. One lives as long as the process; every method may block. */
public final class Engine {
    private static final int UNAUTHORIZED = 401;

    private final DataFolders folders;
    private final Map<String, String> process;
    private final TlsContexts tls;
    private final Keyring keyring;
    private final Registry registry;
    private final Tokens tokens;
    private final Map<List<Object>, CookiesAndCaptures> memories = new ConcurrentHashMap<>();
    private final AtomicLong captureCount = new AtomicLong();
    private final Set<String> neverProxied = ConcurrentHashMap.newKeySet();

    public Engine(DataFolders folders, Map<String, String> process, Passwords passwords) {
        this.folders = folders;
        this.process = process;
        this.tls = new TlsContexts(passwords, process);
        this.keyring = new Keyring(KeyFile.standard(folders), passwords);
        this.registry = new Registry(folders, passwords);
        this.tokens = new Tokens(process);
    }

    /** For a server inside this process, which no proxy could reach. */
    public void neverProxy(String hostAndPort) {
        neverProxied.add(hostAndPort);
    }

    public Registry registry() {
        return registry;
    }

    public ContextSources site(@Nullable Path folder, SendSettings options) {
        return ContextSources.of(
                folder,
                options,
                List.of(FileStamp.of(registry.files().database()), captureCount.get(), collection(folder, options)));
    }

    public Keyring keyring() {
        return keyring;
    }

    /** Reads the {@code .env} files afresh, if loading is on. */
    public RequestContext surroundings(@Nullable Path folder, SendSettings options) {
        ContextSources site = site(folder, options);
        RegistryScope bound =
                folder == null ? RegistryScope.NONE : new RegistryScope(registry, folder, site.environment());
        DotenvState dotenv = dotenv(site, bound);
        Scope below = site.usesProcess()
                ? Scopes.values(OperatingSystem.current().variables(process), "the process environment", true)
                : Scopes.EMPTY;
        if (dotenv instanceof DotenvState.Loaded loaded) {
            below = below.over(Scopes.dotenv(loaded.variables(), keyring));
        }
        CookiesAndCaptures memory = memories.computeIfAbsent(
                List.of(collection(folder, options), site.environment()), key -> new CookiesAndCaptures());
        Scope above = Scopes.values(options.overrides(), "--var", false)
                .over(Scopes.values(memory.captures(), "a capture", true));
        return new RequestContext(site, above, below.over(bound), dotenv, bound, memory);
    }

    private static Path collection(@Nullable Path folder, SendSettings options) {
        return options.collections().apply(requireNonNullElse(folder, Path.of("")));
    }

    private DotenvState dotenv(ContextSources site, RegistryScope bound) {
        Path folder = site.folder();
        if (folder != null
                && !site.environment().isEmpty()
                && !EnvFiles.defines(site.layers(), site.environment())
                && !bound.environments().contains(site.environment())) {
            return new DotenvState.Broken(
                    site.loadsDotenv()
                            ? EnvFiles.unknown(site.environment(), folder)
                            : new Problem(
                                    Kind.DOTENV_OFF,
                                    "The environment " + site.environment() + " needs .env loading, which is off.",
                                    "Switch it on in Settings > Security, or choose no environment."));
        }
        if (!site.loadsDotenv() || folder == null) {
            return site.loadsDotenv() ? new DotenvState.Unsaved() : new DotenvState.Off();
        }
        try {
            return site.layers().isEmpty()
                    ? new DotenvState.NotFound()
                    : new DotenvState.Loaded(
                            new EnvVariables(
                                    site.layers().stream()
                                            .map(EnvDocument::read)
                                            .toList(),
                                    process),
                            site.layers().stream()
                                    .filter(file -> Unlocked.wasLeftOpen(file, folders))
                                    .toList());
        } catch (Failure unreadable) {
            return new DotenvState.Broken(unreadable.problem());
        }
    }

    /** Throws a failure if there is no response to show. An I/O error is the receiver's own. */
    public CheckedResponse send(
            RequestSource source,
            RequestContext surroundings,
            SendSettings options,
            Cancellation cancellation,
            Receiver receiver)
            throws IOException {
        try (Spool kept = spool()) {
            Resolved resolved = surroundings.resolve(source.request(), surroundings.scopeFor(source.request()));
            Checks checks = resolved.wire().checks();
            Checker.validate(checks);
            Network network = network(options, surroundings);
            Prepared prepared = prepare(resolved, source, network, cancellation);
            CookieJar jar = options.settings().get(Setting.COOKIES)
                    ? surroundings.memory().cookies()
                    : null;
            Response response = new Exchange(network, tls, cancellation, jar).send(prepared, (head, body) -> {
                if (checks.needsBody()) {
                    body.alsoTo(kept);
                }
                receiver.receive(head, body);
            });
            if (response.head().status() == UNAUTHORIZED && resolved.wire().auth() instanceof Auth.OAuth2 oauth) {
                tokens.expire(oauth);
            }
            return check(response, kept, resolved, source, surroundings);
        } catch (Failure failure) {
            throw new Failure(failure.problems().stream().map(source::locate).toList());
        }
    }

    public Spool spool() {
        return new Spool(folders.cache());
    }

    public Tokens tokens() {
        return tokens;
    }

    /** The request is checked first, so that nobody is asked to sign in for one that cannot be sent. */
    private Prepared prepare(Resolved resolved, RequestSource source, Network network, Cancellation cancellation)
            throws IOException {
        Prepared prepared = Prepared.of(resolved, source.folder());
        if (!(resolved.wire().auth() instanceof Auth.OAuth2 oauth)
                || prepared.header("Authorization").isPresent()) {
            return prepared;
        }
        // A redirect could carry the client's secret to another host.
        Network direct = new Network(network.timeout(), false, 0, Long.MAX_VALUE, network.proxies(), network.trust());
        Auth bearer =
                new Auth.Bearer(tokens.accessToken(oauth, new Exchange(direct, tls, cancellation, null), cancellation));
        return Prepared.of(
                new Resolved(resolved.wire().withAuth(bearer), resolved.shown(), resolved.redactor()), source.folder());
    }

    private CheckedResponse check(
            Response response, Bytes body, Resolved resolved, RequestSource source, RequestContext surroundings)
            throws IOException {
        Checks checks = resolved.wire().checks();
        CookiesAndCaptures memory = surroundings.memory();
        Head head = response.head();
        Map<String, String> secrets = KnownSecrets.around(source.request(), surroundings);
        resolved.redactor().forEach((value, label) -> memory.spent().put(label, value));
        try (Rendition rendition = new Rendition(folders.cache(), new Job())) {
            Media media = checks.needsBody() ? Media.detect(head.contentType(), body.slice(0, Media.SAMPLE)) : null;
            Checker checker = new Checker(
                    response,
                    media == null || media.isUtf8()
                            ? body
                            : rendition
                                    .render(body, media, new Rendition.Wish(0, ""), early -> {})
                                    .bytes());
            checker.expect(checks, resolved.shown().checks());
            checker.capture(checks.captures(), memory.captures());
            captureCount.addAndGet(checks.captures().size());
            secrets.putAll(memory.secrets());
            Stream.concat(
                            tokens.secrets(),
                            head.cookies().stream()
                                    .map(Cookie::value)
                                    .filter(value -> value.length() >= Redactor.DISTINCTIVE_LENGTH))
                    .forEach(secret -> secrets.putIfAbsent(secret, Field.MASK));
            Redactor redactor = head.first().redactor().and(secrets);
            return new CheckedResponse(response, checker.results(redactor), redactor);
        }
    }

    private Network network(SendSettings options, RequestContext surroundings) {
        Settings settings = options.settings();
        // The request's own rows are left out, so that a shared file cannot choose the proxy.
        String proxy = new Resolver(
                        surroundings.above().over(surroundings.below()),
                        names -> new Problem(
                                Kind.NETWORK_SETTING,
                                "The proxy setting uses " + String.join(", ", names)
                                        + ", which no .env or process variable defines.",
                                "Define it there, or change the proxy in Settings > Network."))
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
                proxies.excluding(settings.get(Setting.NO_PROXY) + "," + String.join(",", neverProxied)),
                new Trust(
                        settings.get(Setting.VALIDATE_TLS),
                        optionalPath(settings.get(Setting.EXTRA_CA)),
                        certificates));
    }

    private @Nullable Path optionalPath(String typed) {
        return typed.isBlank() ? null : folders.expand(typed);
    }
}
