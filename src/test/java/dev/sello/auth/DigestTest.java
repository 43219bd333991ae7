package dev.sello.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.http.address.Login;
import dev.sello.request.Body;
import dev.sello.request.Request;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DigestTest extends Sandbox {
    private static final String CHALLENGE = "Digest realm=\"shop\", nonce=\"n1\", qop=\"auth\"";
    private static final Login ADA = new Login("ada", "hunter2");

    private static RawServer.Handler guarded(String challenge, RawServer.Handler inside) {
        return (arrived, socket) ->
                (arrived.headers("Authorization").isEmpty() ? refusal(challenge) : inside).answer(arrived, socket);
    }

    private static RawServer.Handler refusal(String challenge) {
        // Unwarned, curl may answer on the closed connection first, and count that as a use of the nonce.
        return RawServer.reply(
                401,
                "no",
                "Connection: close",
                "WWW-Authenticate: Basic realm=\"shop\"",
                "WWW-Authenticate: " + challenge);
    }

    private static String answer(String challenge, Login login, String method, String target, String clientNonce) {
        return DigestChallenge.choose(List.of(challenge)).orElseThrow().answer(login, method, target, clientNonce);
    }

    private static String clientNonce(String authorization) {
        return authorization.replaceFirst(".*cnonce=\"([^\"]*)\".*", "$1");
    }

    private void assertAnswered(String method, String target) {
        String sent = server.last().header("Authorization");
        assertThat(sent).isEqualTo(answer(CHALLENGE, ADA, method, target, clientNonce(sent)));
    }

    @BeforeEach
    void writeRequest() {
        RequestDocument.of(Request.of("POST", server.url("/a?b=1"))
                        .withBody(new Body.Raw(Body.Format.JSON, "[1]"))
                        .withAuth(DigestAuth.of("ada", "hunter2")))
                .save(project.resolve("r.cartero"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ", qop=\"auth\"",
                ", qop=\"auth-int,auth\", opaque=\"o, p\", algorithm=MD5",
                ", qop=auth, algorithm=MD5-sess",
                ", qop=auth, algorithm=SHA-256",
                ", qop=auth, algorithm=SHA-256-sess",
                ", qop=auth, algorithm=SHA-256, userhash=true"
            })
    void itSignsAsCurlDoes(String rest) throws Exception {
        String challenge = "Digest realm=\"a \\\"shop\\\"\", nonce=\"n/1=\"" + rest;
        server.answer(guarded(challenge, RawServer.reply(200, "in")));
        program("", "curl", "--digest", "-u", "ada:hunter2", server.url("/a%20b?c=1"))
                .succeeded();
        String curls = server.last().header("Authorization");
        assertThat(answer(challenge, ADA, "GET", "/a%20b?c=1", clientNonce(curls)))
                .isEqualTo(curls);
    }

    @Test
    void theFirstChallengeThatCanBeAnsweredIsChosen() {
        assertThat(answer(
                        "Negotiate YQ==, Basic realm=\"Digest nonce=0\", Digest nonce=1, algorithm=SHA-1, Digest nonce=2, qop=auth-int, DIGEST Nonce = 3, Bearer realm=b, Digest nonce=4",
                        ADA,
                        "GET",
                        "/",
                        "c"))
                .contains("realm=\"\", nonce=\"3\"");
        assertThat(DigestChallenge.choose(List.of("", "Digest", "Digest realm=\"", "Digest nonce=é")))
                .isEmpty();
    }

    @Test
    void aNameOutsideAsciiIsEncoded() {
        assertThat(answer(CHALLENGE, new Login("Jäs n", "p"), "GET", "/", "c"))
                .startsWith("Digest username*=UTF-8''J%C3%A4s%20n, realm");
    }

    @Test
    void theChallengeIsAHopAndTheBodyGoesAgain() {
        server.answer(guarded(CHALLENGE, RawServer.reply(200, "in")));
        assertThat(send("-i").succeeded().all()).contains("401 POST " + server.url("/a?b=1"), "200 OK");
        assertThat(server.all()).map(RawServer.Arrived::text).containsExactly("[1]", "[1]");
        assertAnswered("POST", "/a?b=1");
    }

    @ParameterizedTest
    @CsvSource({"false,2", "TRUE,3"})
    void aRefusalStandsAndAStaleNonceGetsOneMoreTry(String stale, int requests) {
        server.answer(refusal(CHALLENGE + ", stale=" + stale));
        assertThat(send("-i").out()).contains("401 Unauthorized");
        assertThat(server.all()).hasSize(requests);
    }

    @Test
    void eachUrlOfTheOriginGetsItsOwnAnswer() {
        server.answer(guarded(CHALLENGE, RawServer.reply(200, "in")))
                .on("/a", guarded(CHALLENGE, RawServer.reply(303, "", "Location: /c")));
        assertThat(send("-L").succeeded().out()).startsWith("in");
        assertAnswered("GET", "/c");
    }

    @Test
    void anotherOriginGetsNoAnswer() throws IOException {
        try (RawServer other = new RawServer().answer(refusal(CHALLENGE))) {
            server.answer(guarded(CHALLENGE, RawServer.reply(307, "", "Location: " + other.url("/"))));
            send("-L");
            assertThat(other.all())
                    .map(arrived -> arrived.header("Authorization"))
                    .containsExactly("");
        }
    }

    @Test
    void itGoesToCurlAndBack() throws Exception {
        server.answer(guarded(CHALLENGE, RawServer.reply(200, "in")));
        stdin = sello("export", "curl", "r.cartero").succeeded().out();
        environment.put("PASSWORD", "hunter2");
        program(stdin, "sh").succeeded();
        assertAnswered("POST", "/a?b=1");
        sello("import", "curl", "-", "-o", "out").succeeded();
        sello("run", "out", "--var", "PASSWORD=hunter2").succeeded();
        assertThat(server.all()).hasSize(4);
        assertAnswered("POST", "/a?b=1");
        assertThat(sello("export", "java", "r.cartero").err()).contains("cannot sign a request with Digest");
    }
}
