package dev.sello.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.Cancellation;
import dev.sello.http.Exchange;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Query;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The access tokens of this process, one for each set of OAuth 2 settings. */
public final class Tokens {
    private static final Duration LONGEST_MARGIN = Duration.ofSeconds(20);
    private static final int LARGEST_ANSWER = 1 << 20;

    private final Map<String, String> environment;
    private final Map<OAuthClient, Token> tokens = new ConcurrentHashMap<>();
    private volatile Consumer<SignInPrompt> onSignIn = prompt -> {};

    private record Token(String access, String refresh, Instant expires) {}

    record Answer(Head head, Tree fields, Refusal refusal) {
        boolean hasToken() {
            return !fields.text("access_token").isEmpty();
        }
    }

    public Tokens(Map<String, String> environment) {
        this.environment = environment;
    }

    public void openInBrowser(SignInPrompt prompt) {
        Browser.open(prompt.page(), environment);
    }

    /** The listener shows the user where to sign in. */
    public void onSignIn(Consumer<SignInPrompt> listener) {
        onSignIn = listener;
    }

    /** A token that is still valid: the one in memory, a refreshed one, or a new one. */
    public String accessToken(OAuthClient settings, Exchange exchange, Cancellation cancellation) throws IOException {
        Token token = tokens.get(settings);
        if (token == null || !token.expires().isAfter(Instant.now())) {
            Optional<Token> refreshed = token == null ? Optional.empty() : refresh(settings, token, exchange);
            token = refreshed.isPresent() ? refreshed.get() : obtain(settings, exchange, cancellation);
            tokens.put(settings, token);
        }
        return token.access();
    }

    /** After a 401. The request is not repeated, but the next send gets a fresh token. */
    public void expire(OAuthClient settings) {
        tokens.computeIfPresent(settings, (key, token) -> new Token(token.access(), token.refresh(), Instant.EPOCH));
    }

    public void forget() {
        tokens.clear();
    }

    public Stream<String> secrets() {
        return tokens.values().stream().flatMap(token -> Stream.of(token.access(), token.refresh()));
    }

    private Token obtain(OAuthClient settings, Exchange exchange, Cancellation cancellation) throws IOException {
        require(settings.tokenUrl(), "a token URL");
        Field scope = Field.of("scope", settings.scope());
        Answer answer =
                switch (settings.grant()) {
                    case CLIENT_CREDENTIALS ->
                        request(settings, List.of(Field.of("grant_type", "client_credentials"), scope), exchange);
                    case PASSWORD -> {
                        require(settings.username(), "a username");
                        yield request(
                                settings,
                                List.of(
                                        Field.of("grant_type", "password"),
                                        Field.of("username", settings.username()),
                                        Field.of("password", settings.password()),
                                        scope),
                                exchange);
                    }
                    case AUTHORIZATION_CODE -> {
                        require(settings.authorizationUrl(), "an authorization URL");
                        Consumer<SignInPrompt> open = this::openInBrowser;
                        yield request(
                                settings, new SignIn().run(settings, open.andThen(onSignIn), cancellation), exchange);
                    }
                    case DEVICE_CODE -> signInElsewhere(settings, scope, exchange, cancellation);
                };
        return token(answer, settings, "");
    }

    private static void require(String setting, String what) {
        if (setting.isBlank()) {
            throw new Failure(Kind.USAGE, "OAuth 2 needs " + what + ".", "Fill it in on the Auth tab, or in [oauth2].")
                    .inWindow("Fill it in on the Auth tab.");
        }
    }

    private Answer signInElsewhere(OAuthClient settings, Field scope, Exchange exchange, Cancellation cancellation)
            throws IOException {
        require(settings.deviceUrl(), "a device URL");
        Answer answer = post(settings.deviceUrl(), settings, List.of(scope), settings.authorizationParams(), exchange);
        if (answer.fields().text("device_code").isEmpty()) {
            throw new Failure(
                    Kind.OAUTH,
                    "The device endpoint gave no code: " + answer.head().statusText() + ", "
                            + answer.refusal().reason() + ".",
                    "Check the device URL, the client's ID and secret, and the scope.");
        }
        DeviceCode device = DeviceCode.of(answer.fields());
        SignInPrompt prompt =
                new SignInPrompt(device.page(), device.page(), device.userCode(), new CompletableFuture<>());
        onSignIn.accept(prompt);
        try {
            return device.await(
                    grant -> request(settings, grant, exchange), time -> DeviceCode.pause(time, cancellation));
        } finally {
            prompt.over().complete(true);
        }
    }

    /** Empty if only a new grant can help. Any other failure keeps the refresh token for the next send. */
    private static Optional<Token> refresh(OAuthClient settings, Token old, Exchange exchange) throws IOException {
        if (old.refresh().isEmpty()) {
            return Optional.empty();
        }
        Answer answer = request(
                settings,
                List.of(Field.of("grant_type", "refresh_token"), Field.of("refresh_token", old.refresh())),
                exchange);
        return !answer.hasToken() && answer.refusal().endsGrant(answer.head().status())
                ? Optional.empty()
                : Optional.of(token(answer, settings, old.refresh()));
    }

    private static Answer request(OAuthClient settings, List<Field> grant, Exchange exchange) throws IOException {
        return post(settings.tokenUrl(), settings, grant, settings.tokenParams(), exchange);
    }

    private static Answer post(
            String url, OAuthClient settings, List<Field> grant, List<Field> params, Exchange exchange)
            throws IOException {
        boolean basic = !settings.secretInBody() && !settings.clientSecret().isEmpty();
        Stream<Field> client = basic
                ? Stream.of()
                : Stream.of(
                        Field.of("client_id", settings.clientId()), Field.of("client_secret", settings.clientSecret()));
        Request wire = Request.of("POST", url)
                .withHeaders(List.of(Field.of("Accept", "application/json")))
                .withBody(new Body.UrlEncoded(
                        OAuthClient.merged(Stream.concat(grant.stream(), client).toList(), params)));
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        Response response = exchange.send(
                Prepared.of(new Resolved(wire, wire, Redactor.NONE), null)
                        .signedWith(
                                basic
                                        ? List.of(SentHeader.authorization(
                                                Refusal.basic(settings).headerValue()))
                                        : List.of()),
                (head, body) -> answer.write(body.readNBytes(LARGEST_ANSWER)));
        if (response.cutShort() != null) {
            throw new Failure(response.cutShort());
        }
        Tree fields = parse(answer.toString(UTF_8));
        return new Answer(response.head(), fields, Refusal.of(fields::text, settings, grant));
    }

    private static Token token(Answer answer, OAuthClient settings, String keptRefresh) {
        Head head = answer.head();
        if (!answer.hasToken()) {
            throw new Failure(
                    Kind.OAUTH,
                    "The token endpoint at " + head.last().url().hostAndPort() + " gave no token: " + head.statusText()
                            + ", " + answer.refusal().reason() + ".",
                    answer.refusal().hint(settings, head.status()));
        }
        Tree fields = answer.fields();
        Duration life = Duration.ofSeconds(
                Math.max(0, Math.min(fields.get("expires_in").number(Integer.MAX_VALUE), Integer.MAX_VALUE)));
        Duration margin = Collections.min(List.of(life.dividedBy(10), LONGEST_MARGIN));
        return new Token(
                fields.text("access_token"),
                fields.text("refresh_token").isEmpty() ? keptRefresh : fields.text("refresh_token"),
                Instant.now().plus(life).minus(margin));
    }

    /** JSON, or else a form, which older servers send whatever was asked for. */
    private static Tree parse(String text) {
        try {
            return Json.parse(text, new Place("", 0, 0));
        } catch (Failure notJson) {
            return new Tree(Query.rows("?" + text.strip().replace("#", "%23")).stream()
                    .collect(Collectors.toMap(Field::name, Field::value, (first, second) -> first)));
        }
    }
}
