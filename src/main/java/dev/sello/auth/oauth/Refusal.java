package dev.sello.auth.oauth;

import dev.sello.http.address.Login;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Query;
import dev.sello.request.Redactor;
import dev.sello.request.SecretNames;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OAuth 2 error, from the token endpoint or the callback. */
record Refusal(String code, String description) {
    private static final int LONGEST_DESCRIPTION = 400;
    private static final Set<String> SECRET_FIELDS = Set.of("code", "code_verifier", "refresh_token", "device_code");
    private static final Set<String> NOT_ABOUT_THE_GRANT =
            Set.of("server_error", "temporarily_unavailable", "slow_down", "invalid_client");

    /** Servers repeat what they were sent, so the client's credentials and the grant's are masked. */
    static Refusal of(UnaryOperator<String> answer, OAuthClient settings, List<Field> grant) {
        Stream<String> client = Stream.of(
                settings.clientSecret(),
                settings.clientId(),
                basic(settings).headerValue().substring("Basic ".length()));
        Stream<String> sent = Stream.of(
                        grant,
                        settings.tokenParams(),
                        settings.authorizationParams(),
                        Query.rows(settings.tokenUrl()),
                        Query.rows(settings.authorizationUrl()))
                .flatMap(List::stream)
                .filter(field -> SECRET_FIELDS.contains(field.name()) || SecretNames.isSecret(field))
                .map(Field::value);
        Redactor redactor = new Redactor(Stream.concat(client, sent)
                .distinct()
                .collect(Collectors.toMap(secret -> secret, secret -> Field.MASK)));
        String error = answer.apply("error");
        String description = SecretNames.hideInText(redactor.redact(answer.apply("error_description")))
                .replaceAll("[\\s\\p{Cc}\\p{Cf}]+", " ")
                .strip();
        return new Refusal(
                error.matches("[a-z_]{1,40}") && !error.equals(settings.clientSecret()) ? error : "",
                description.length() > LONGEST_DESCRIPTION
                        ? description.substring(0, LONGEST_DESCRIPTION) + "..."
                        : description);
    }

    static Login basic(OAuthClient settings) {
        return new Login(Percent.form(settings.clientId()), Percent.form(settings.clientSecret()));
    }

    /** Whether the server turned the grant itself down. Some say so with status 200, and some with no code. */
    boolean endsGrant(int status) {
        return status < 500
                && status != 408
                && status != 429
                && !NOT_ABOUT_THE_GRANT.contains(code)
                && (!code.isEmpty() || status == 400 || status == 401 || status == 403);
    }

    String reason() {
        if (description.isEmpty()) {
            return code.isEmpty() ? "no reason given" : code;
        }
        return (code.isEmpty() ? "" : code + ", ") + '"' + description + '"';
    }

    String hint(OAuthClient settings, int status) {
        if (code.equals("invalid_client")) {
            return "Check the client's ID and secret. If the server wants them "
                    + (settings.secretInBody()
                            ? "as Basic auth, remove secret-in-body."
                            : "as form fields, set secret-in-body = true.");
        }
        return status >= 500 || status == 429
                ? "Send again later."
                : "Check the token URL, the client's ID and secret, and the scope.";
    }
}
