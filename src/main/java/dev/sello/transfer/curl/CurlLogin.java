package dev.sello.transfer.curl;

import static java.util.Objects.requireNonNullElse;

import dev.sello.auth.AwsAuth;
import dev.sello.auth.AwsSigner;
import dev.sello.auth.BasicAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.http.address.Login;
import dev.sello.request.Auth;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What curl does with the name and password of {@code -u}, which other flags decide. */
final class CurlLogin {
    private static final Pattern AWS = Pattern.compile("(?i)aws:amz(?::([^:]*)(?::([^:]*))?)?");

    /** Without a region or service, curl reads them from a host such as {@code sqs.eu-west-1.amazonaws.com}. */
    private static final Pattern AWS_HOST = Pattern.compile("(?:\\w+://)?([\\w-]+)\\.([\\w-]+)\\.");

    private boolean digest;
    private boolean unknown;
    private @Nullable String awsScope;

    /** False if the flag's kind of auth does not carry over. */
    boolean choose(String flag, String value) {
        if (flag.equals("digest")) {
            digest = true;
        } else if (flag.equals("aws-sigv4") && AWS.matcher(value).matches()) {
            awsScope = value;
        } else {
            unknown = true;
            return false;
        }
        return true;
    }

    /** Takes the login as Basic auth, and leaves any other auth as it is. */
    Auth applyTo(Auth given, String url, Consumer<String> note) {
        Login login = BasicAuth.login(given).orElse(null);
        if (login == null) {
            if (digest || awsScope != null) {
                note.accept("its --digest or --aws-sigv4 has no -u, and does not carry over.");
            }
            return given;
        }
        if (unknown) {
            return Auth.NONE;
        }
        Matcher scope = AWS.matcher(requireNonNullElse(awsScope, ""));
        if (!scope.matches()) {
            return digest ? DigestAuth.of(login.username(), login.password()) : given;
        }
        Matcher host = AWS_HOST.matcher(url);
        boolean named = host.lookingAt();
        String region = requireNonNullElse(scope.group(1), named ? host.group(2) : "");
        String service = requireNonNullElse(scope.group(2), named ? host.group(1) : "");
        if (region.isEmpty() || service.isEmpty()) {
            note.accept("its AWS region or service is not given; fill it in.");
        }
        return AwsAuth.of(new AwsSigner(login.username(), login.password(), region, service), "");
    }
}
