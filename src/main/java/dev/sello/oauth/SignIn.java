package dev.sello.oauth;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.sello.envcrypt.Gcm;
import dev.sello.files.Threads;
import dev.sello.http.Cancellation;
import dev.sello.http.Url;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Query;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The browser's half of the authorization code grant, with PKCE and a callback on loopback. */
final class SignIn {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final String verifier = randomText();
    private final String state = randomText();
    private final CompletableFuture<Map<String, String>> answer = new CompletableFuture<>();

    /** Returns the form fields that redeem the code. The consumer is given the page to open. */
    List<Field> run(Auth.OAuth2 settings, Consumer<String> openPage, Cancellation cancellation) {
        String page = Url.parse(settings.authorizationUrl()).text();
        HttpServer server = listen(settings.redirectPort().strip());
        try {
            String redirect = "http://127.0.0.1:" + server.getAddress().getPort() + "/callback";
            Stream<Field> query = Stream.of(
                    Field.of("response_type", "code"),
                    Field.of("client_id", settings.clientId()),
                    Field.of("redirect_uri", redirect),
                    Field.of("scope", settings.scope()),
                    Field.of("state", state),
                    Field.of("code_challenge", challenge()),
                    Field.of("code_challenge_method", "S256"));
            openPage.accept(query.filter(field -> !field.value().isEmpty())
                    .map(field -> field.name() + "=" + Percent.component(field.value()))
                    .collect(joining("&", page + (page.contains("?") ? "&" : "?"), "")));
            Map<String, String> fields = cancellation.await(answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS));
            if (!fields.containsKey("code")) {
                throw new Failure(
                        Kind.OAUTH,
                        "The sign-in was refused: " + Tokens.errorCode(fields.getOrDefault("error", "")) + ".",
                        "Check the client and its scope.");
            }
            return List.of(
                    Field.of("grant_type", "authorization_code"),
                    Field.of("code", fields.get("code")),
                    Field.of("redirect_uri", redirect),
                    Field.of("code_verifier", verifier));
        } catch (ExecutionException timedOut) {
            throw new Failure(
                    Kind.OAUTH,
                    "Nobody signed in within " + PATIENCE.toMinutes() + " minutes.",
                    "Send again to try once more.");
        } finally {
            server.stop(0);
        }
    }

    private HttpServer listen(String port) {
        if (!port.isEmpty() && (!port.matches("[0-9]{1,5}") || Integer.parseInt(port) > 65_535)) {
            throw new Failure(
                    Kind.USAGE,
                    "The OAuth 2 redirect port is not a number up to 65535.",
                    "Leave it empty to use any free port.");
        }
        try {
            HttpServer server = HttpServer.create(
                    new InetSocketAddress(
                            InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
                            port.isEmpty() ? 0 : Integer.parseInt(port)),
                    0);
            server.setExecutor(task -> Threads.start("sign-in", task));
            server.createContext("/callback", this::receive);
            server.start();
            return server;
        } catch (IOException e) {
            throw new Failure(
                    Kind.OAUTH,
                    "Cannot listen for the sign-in on 127.0.0.1:" + port + ".",
                    "Free that port, or choose another.");
        }
    }

    /** A call with another state is not the answer, and does not end the wait. */
    private void receive(HttpExchange exchange) throws IOException {
        Map<String, String> fields = Query.rows(exchange.getRequestURI().toString()).stream()
                .collect(Collectors.toMap(Field::name, Field::value, (first, second) -> first));
        boolean ours = state.equals(fields.get("state"));
        byte[] text = (ours
                        ? "You can close this page and return to Sello."
                        : "This is not the sign-in that Sello is waiting for.")
                .getBytes(UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
            exchange.sendResponseHeaders(ours ? 200 : 400, text.length);
            exchange.getResponseBody().write(text);
        } finally {
            if (ours) {
                answer.complete(fields);
            }
        }
    }

    private String challenge() {
        try {
            return Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(US_ASCII)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String randomText() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(Gcm.random(32));
    }
}
