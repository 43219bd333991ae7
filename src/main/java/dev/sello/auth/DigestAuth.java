package dev.sello.auth;

import dev.sello.http.Challenges;
import dev.sello.http.address.Login;
import dev.sello.http.message.SentHeader;
import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** HTTP Digest. The request goes without credentials, and again with an answer to the server's challenge. */
public record DigestAuth() implements AuthKind {
    private static final AuthField USERNAME = AuthField.text("username", "Username", "");
    private static final AuthField PASSWORD = AuthField.secret("password", "Password", "{{PASSWORD}}");

    public static Auth of(String username, String password) {
        return Auth.blank(new DigestAuth()).with(USERNAME, username).with(PASSWORD, password);
    }

    /** Empty for another kind. */
    public static Optional<Login> login(Auth auth) {
        return auth.kind() instanceof DigestAuth
                ? Optional.of(new Login(auth.get(USERNAME), auth.get(PASSWORD)))
                : Optional.empty();
    }

    @Override
    public String table() {
        return "auth";
    }

    @Override
    public String type() {
        return "digest";
    }

    @Override
    public String title() {
        return "Digest";
    }

    @Override
    public List<AuthField> fields() {
        return List.of(USERNAME, PASSWORD);
    }

    @Override
    public Challenges challenges(Signing signing) {
        if (signing.resolved().wire().header("Authorization").isPresent()) {
            return Challenges.UNANSWERED;
        }
        Login login = login(signing.auth()).orElseThrow();
        return (request, offered, again) -> DigestChallenge.choose(offered)
                .filter(challenge -> !again || challenge.isStale())
                .map(challenge -> request.signedWith(List.of(SentHeader.authorization(
                        challenge.answer(login, request.method(), request.url().target(), clientNonce())))));
    }

    private static String clientNonce() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The exported tool answers the challenge itself. */
    @Override
    public Auth forExport(Auth auth, UnaryOperator<String> variable) {
        return auth;
    }
}
