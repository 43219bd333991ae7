package dev.sello.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.app.Parts;
import dev.sello.auth.oauth.Grant;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.cartero.RequestDocument;
import dev.sello.http.Cancellation;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.send.recording.Recorder;
import dev.sello.send.recording.Scrubbed;
import dev.sello.store.history.Recording;
import dev.sello.store.settings.Settings;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import dev.sello.transfer.exporter.Language;
import dev.sello.variables.Scopes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for each kind in the list, so that a new one cannot leak its secret by missing a place. */
class EveryKindTest extends Sandbox {
    private static final String SECRET = "hunter2-marker";

    static Stream<Auth> kinds() {
        return Stream.concat(
                AuthKinds.ALL.stream().map(Auth::blank),
                Stream.of(
                        ApiKeyAuth.of("", "", true),
                        OAuth2Auth.of(new OAuthClient(
                                Grant.PASSWORD,
                                "",
                                "",
                                "",
                                "",
                                "",
                                false,
                                "",
                                "",
                                "",
                                "",
                                "",
                                List.of(new Field("own", "", true, true), Field.of("api_key", "")),
                                List.of()))));
    }

    /** Its URLs lead to the server, and every secret is the given text. */
    private Request filled(Auth blank, String secret) {
        server.answer((arrived, socket) -> RawServer.json("{\"access_token\":\"issued-token\",\"echo\":\""
                        + String.join(" ", arrived.headerLines()).replace('"', ' ') + " " + arrived.target() + " "
                        + (blank.kind().fields().isEmpty() ? "" : SECRET) + "\"}")
                .answer(arrived, socket));
        return Request.of("GET", server.url("/"))
                .withAuth(blank.map((field, empty) -> field.isSecret()
                        ? secret
                        : field.key().endsWith("-url") ? server.url("/token") : empty.isEmpty() ? "plain" : empty))
                .withChecks(Checks.NONE.withJson(List.of(Field.of("$.echo", "0"))));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itSurvivesItsFile(Auth blank) {
        Request request = filled(blank, SECRET);
        assertThat(RequestDocument.parse(RequestDocument.of(request).source(), new Place("r", 0, 0))
                        .request())
                .isEqualTo(request);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void variablesExpandInIt(Auth blank) {
        Request request = filled(blank, "{{S}}");
        Resolved resolved = RequestContext.NONE.resolve(request, Scopes.values(Map.of("S", SECRET), "test", false));
        assertThat(resolved.wire().auth()).isEqualTo(filled(blank, SECRET).auth());
        assertThat(resolved.shown().auth()).isEqualTo(request.auth());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsSecretIsInNoOutput(Auth blank) {
        Request request = filled(blank, SECRET);
        RequestDocument.of(request).save(project.resolve("r.cartero"));
        List<String> outputs = new ArrayList<>(List.of(
                request.toString(),
                AuthKinds.preview(request).toString(),
                sello("run", ".", "--json", "--junit", "junit.xml").exits(1).all(),
                read("junit.xml")));
        Stream.of(Language.values())
                .forEach(language -> outputs.add(
                        sello("export", language.name(), "r.cartero").all()));
        assertThat(String.join("\n", outputs)).contains("$.echo").doesNotContain(SECRET, base64("plain:" + SECRET));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsSecretIsNeitherShownAsSentNorKeptInTheHistory(Auth blank) throws IOException {
        RequestSource source = new RequestSource(filled(blank, SECRET), null, null);
        Parts parts = Parts.build(folders(), environment, new FixedPassword("unused"));
        SendSettings settings = SendSettings.of(Settings.DEFAULTS);
        RequestContext context = parts.contexts().load(null, null, settings);
        try (Spool body = parts.spools().create()) {
            CheckedResponse sent = parts.sender()
                    .send(
                            new Call(source, context, settings, new Cancellation()),
                            (head, stream) -> stream.copyTo(body));
            Recording recording = Recorder.of(new SendOutcome(source, context, body, sent, null));
            assertThat(sent.response().head().first().describe(false) + recording)
                    .contains("echo")
                    .doesNotContain(SECRET, base64("plain:" + SECRET), "Bearer issued-token");
            Request stored = RequestDocument.parse(
                            TextFile.of(recording.detail().request()), new Place("r", 0, 0))
                    .request();
            assertThat(Scrubbed.refill(stored, source.request()).auth())
                    .isEqualTo(source.request().auth());
        }
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
