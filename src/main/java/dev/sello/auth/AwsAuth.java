package dev.sello.auth;

import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.request.Field;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** AWS Signature Version 4, in the {@code Authorization} header. */
public record AwsAuth() implements AuthKind {
    public static final String CONTENT_HASH = "X-Amz-Content-Sha256";
    private static final String DATE = "X-Amz-Date";
    private static final AuthField ACCESS_KEY = AuthField.text("access-key", "Access key", "{{AWS_ACCESS_KEY_ID}}");
    private static final AuthField SECRET_KEY =
            AuthField.secret("secret-key", "Secret key", "{{AWS_SECRET_ACCESS_KEY}}");
    private static final AuthField SESSION_TOKEN = AuthField.secret("session-token", "Session token", "Optional");
    private static final AuthField REGION = AuthField.text("region", "Region", "us-east-1");
    private static final AuthField SERVICE = AuthField.text("service", "Service", "s3, execute-api, …");

    public static Auth of(AwsSigner signer, String sessionToken) {
        return Auth.blank(new AwsAuth())
                .with(ACCESS_KEY, signer.accessKey())
                .with(SECRET_KEY, signer.secretKey())
                .with(SESSION_TOKEN, sessionToken)
                .with(REGION, signer.region())
                .with(SERVICE, signer.service());
    }

    /** Empty for another kind. */
    public static Optional<AwsSigner> signer(Auth auth) {
        if (!(auth.kind() instanceof AwsAuth)) {
            return Optional.empty();
        }
        return Optional.of(new AwsSigner(
                required(auth, ACCESS_KEY),
                required(auth, SECRET_KEY),
                required(auth, REGION),
                required(auth, SERVICE)));
    }

    private static String required(Auth auth, AuthField field) {
        if (auth.get(field).isBlank()) {
            throw new Failure(
                    Kind.USAGE,
                    "The AWS signature has no " + field.key() + ".",
                    "Fill it in on the Auth tab, or in [auth].");
        }
        return auth.get(field).strip();
    }

    @Override
    public String table() {
        return "auth";
    }

    @Override
    public String type() {
        return "aws-sigv4";
    }

    @Override
    public String title() {
        return "AWS Signature V4";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(ACCESS_KEY, SECRET_KEY, SESSION_TOKEN, REGION, SERVICE);
    }

    @Override
    public List<SentHeader> headers(Auth auth) {
        return auth.get(SESSION_TOKEN).isBlank()
                ? List.of()
                : List.of(SentHeader.secret("X-Amz-Security-Token", auth.get(SESSION_TOKEN), Field.MASK));
    }

    /** A typed date or content hash is signed as it is. */
    @Override
    public Prepared sign(Signing signing) throws IOException {
        Prepared request = signing.prepared();
        if (signing.resolved().wire().header("Authorization").isPresent()) {
            return signing.with(headers(signing.auth()));
        }
        AwsSigner signer = signer(signing.auth()).orElseThrow();
        Optional<String> typedHash = request.header(CONTENT_HASH);
        String hash = typedHash.isPresent()
                ? typedHash.get().strip()
                : Hashes.sha256(request.payload(), signing.cancellation());
        String time = request.header(DATE).orElseGet(AwsAuth::now).strip();
        if (!time.matches("[0-9]{8}T[0-9]{6}Z")) {
            throw new Failure(new Problem(
                            Kind.HEADER,
                            "The header " + DATE + " is not a time that AWS reads.",
                            "Write it like 20260131T235900Z, or remove it.")
                    .about(DATE));
        }
        List<SentHeader> added = new ArrayList<>(headers(signing.auth()));
        added.add(SentHeader.plain(DATE, time));
        if (signer.isS3()) {
            added.add(SentHeader.plain(CONTENT_HASH, hash));
        }
        added.add(SentHeader.authorization(signer.authorization(signing.with(added), time, hash)));
        return signing.with(added);
    }

    private static String now() {
        return DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
    }

    /** The exported tool signs the request itself. */
    @Override
    public Auth forExport(Auth auth, UnaryOperator<String> variable) {
        return auth;
    }
}
