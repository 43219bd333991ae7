package dev.sello.auth.oauth;

import dev.sello.http.Cancellation;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Field;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A device authorization (RFC 8628), which is polled for until the user has approved it elsewhere. */
record DeviceCode(String code, String userCode, String page, Duration interval, Duration life) {
    private static final Duration SLOWER = Duration.ofSeconds(5);
    private static final long LONGEST_SECONDS = 86_400;
    /** One request to the token endpoint. */
    interface Poll {
        Tokens.Answer ask(List<Field> grant) throws IOException;
    }
    /** The code and the page reach a terminal and a browser, so they must be plain text and a web address. */
    static DeviceCode of(Tree fields) {
        String page = fields.get("verification_uri")
                .or(fields.get("verification_url"))
                .text();
        String userCode = fields.text("user_code");
        if (!page.matches("(?i)https?://[^\\s\\p{C}]{1,2000}") || !userCode.matches("\\P{C}{1,64}")) {
            throw new Failure(
                    Kind.OAUTH, "The device endpoint gave no usable user code and web page.", "Check the device URL.");
        }
        return new DeviceCode(
                fields.text("device_code"),
                userCode,
                page,
                seconds(fields.get("interval").number(5)),
                seconds(fields.get("expires_in").number(900)));
    }

    private static Duration seconds(long count) {
        return Duration.ofSeconds(Math.max(1, Math.min(count, LONGEST_SECONDS)));
    }
    /** The first answer that is not a request to wait. */
    Tokens.Answer await(Poll poll, Consumer<Duration> pause) throws IOException {
        Instant end = Instant.now().plus(life);
        Duration wait = interval;
        while (Instant.now().plus(wait).isBefore(end)) {
            pause.accept(wait);
            Tokens.Answer answer = poll.ask(List.of(
                    Field.of("grant_type", "urn:ietf:params:oauth:grant-type:device_code"),
                    Field.of("device_code", code)));
            switch (answer.refusal().code()) {
                case "authorization_pending" -> {}
                case "slow_down" -> wait = wait.plus(SLOWER);
                case "expired_token" -> throw expired();
                case "access_denied" ->
                    throw new Failure(
                            Kind.OAUTH,
                            "The sign-in was refused: " + answer.refusal().reason() + ".",
                            "Send again for a new code.");
                default -> {
                    return answer;
                }
            }
        }
        throw expired();
    }

    private static Failure expired() {
        return new Failure(Kind.OAUTH, "The code expired before anyone signed in.", "Send again for a new code.");
    }

    static void pause(Duration time, Cancellation cancellation) {
        try {
            cancellation.await(
                    new CompletableFuture<Boolean>().completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return "DeviceCode";
    }
}
