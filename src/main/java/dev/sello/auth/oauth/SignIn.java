package dev.sello.auth.oauth;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import dev.sello.http.Cancellation;
import dev.sello.http.address.Url;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Query;
import dev.sello.request.SecretNames;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The browser's half of the authorization code grant, with PKCE and a callback on loopback. */
final class SignIn {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final Set<String> OWN = Set.of("state", "redirect_uri", "code_challenge", "code_challenge_method");
    private final String verifier = randomText();
    private final String state = randomText();

    /** Returns the form fields that redeem the code. The consumer is given the page to open. */
    List<Field> run(OAuthClient settings, Consumer<SignInPrompt> openPage, Cancellation cancellation) {
        String page = Url.parse(settings.authorizationUrl()).text();
        try (Callback callback = Callback.listen(Redirect.of(settings), state)) {
            String redirect = callback.url();
            Stream<Field> query = Stream.of(
                    Field.of("response_type", "code"),
                    Field.of("client_id", settings.clientId()),
                    Field.of("redirect_uri", redirect),
                    Field.of("scope", settings.scope()),
                    Field.of("state", state),
                    Field.of("code_challenge", challenge()),
                    Field.of("code_challenge_method", "S256"));
            // The state and the challenge protect the sign-in, so no parameter replaces them.
            List<Field> params = settings.authorizationParams().stream()
                    .filter(param -> !OWN.contains(param.name()))
                    .toList();
            String link = withFields(page, OAuthClient.merged(query.toList(), params));
            List<String> secret = params.stream()
                    .filter(SecretNames::isSecret)
                    .map(Field::name)
                    .toList();
            openPage.accept(new SignInPrompt(
                    link,
                    Query.mapValues(link, secret, value -> Field.MASK),
                    "",
                    CompletableFuture.completedFuture(true)));
            Map<String, String> fields =
                    cancellation.await(callback.answer().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS));
            if (!fields.containsKey("code")) {
                throw new Failure(
                        Kind.OAUTH,
                        "The sign-in was refused: "
                                + Refusal.of(name -> fields.getOrDefault(name, ""), settings, List.of())
                                        .reason() + ".",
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
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** A parameter may come only once, so a field replaces the page's own of that name. */
    private static String withFields(String page, List<Field> fields) {
        Set<String> names = fields.stream().map(Field::name).collect(Collectors.toSet());
        String rest = Query.withRows(
                page,
                Query.rows(page).stream()
                        .filter(row -> !names.contains(row.name()))
                        .toList());
        return fields.stream()
                .map(field -> Percent.component(field.name()) + "=" + Percent.component(field.value()))
                .collect(joining("&", rest + (rest.contains("?") ? "&" : "?"), ""));
    }
}
