package dev.sello.send.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.app.Parts;
import dev.sello.auth.BearerAuth;
import dev.sello.cartero.RequestDocument;
import dev.sello.http.Cancellation;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Body;
import dev.sello.request.Check;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.send.Call;
import dev.sello.send.CheckedResponse;
import dev.sello.send.KnownSecrets;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.history.Recording;
import dev.sello.store.settings.Settings;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest extends Sandbox {
    private static Recording recording(String url, String body) {
        return new Recording(
                new Entry(0, Instant.now(), "/p/r.cartero", "GET", url, 200, Duration.ZERO, 0),
                new Entry.Detail("", "", "", "", body));
    }

    @Test
    void theOldestEntriesGiveWayAndClearingLeavesNothing() throws IOException {
        try (History history = new History(folders())) {
            for (int i = 0; i < 60; i++) {
                history.add(List.of(recording("http://h/100%_" + i, "remembered".repeat(5000))), 1 << 20);
            }
            assertThat(history.search("", ""))
                    .hasSizeBetween(10, 21)
                    .first()
                    .extracting(Entry::url)
                    .isEqualTo("http://h/100%_59");
            assertThat(history.search("GET %_59", "/p/r.cartero")).hasSize(1);
            history.moved(Path.of("/p"), Path.of("/q"));
            assertThat(history.search("", "/p/r.cartero")).isEmpty();
            assertThat(history.search("", "/q/r.cartero")).isNotEmpty();
            history.clear();
            assertThat(storedBytes()).doesNotContain("remembered");
        }
    }

    @Test
    void aDamagedFileIsSetAside() {
        Path file = write("../sello/history.db", "not a database, but long enough to look like a header");
        try (History history = new History(folders())) {
            assertThatThrownBy(() -> history.search("", "")).hasMessageContaining("history.db.damaged");
            history.add(List.of(recording("http://h/", "")), 1 << 20);
            assertThat(history.search("", "")).hasSize(1);
        }
        assertThat(file.resolveSibling("history.db.damaged")).content().startsWith("not a database");
    }

    @Test
    void typedSecretsAreTakenOutAndComeBackFromTheFile() {
        Request request = Request.of("POST", "http://ada:hunter2-url@h/?api_key=hunter2-query&x=1")
                .withAuth(BearerAuth.of("hunter2-token"))
                .withChecks(Checks.NONE.withThat(List.of(
                        Check.of("json", "$.token", "equals", "\"hunter2-check\""),
                        Check.of("json", "$[?@.a == 'hunter2-row']", "one-of", "[\"hunter2-row\"]"))))
                .withHeaders(List.of(
                        new Field("X-Own", "hunter2-row", true, true), Field.of("Authorization", "Bearer {{T}}")))
                .withBody(
                        new Body.Raw(Body.Format.JSON, "{\"password\": \"hunter2-body\", \"copy\": \"hunter2-row\"}"));
        Request stored = Scrubbed.of(request, new Redactor(KnownSecrets.typedInto(request)));
        assertThat(RequestDocument.of(stored).source().text())
                .contains("x=1", "Bearer {{T}}")
                .doesNotContain("hunter2");
        assertThat(Scrubbed.refill(stored, request)).isEqualTo(request);
    }

    @Test
    void anEntryShowsWhatWasInheritedWithoutItsSecretsAndIsSentAgainAlike() throws IOException {
        write(
                "sello.toml",
                "[variables]\nPASSWORD = 'hunter2-row'\n[environments.a]\nAPI_KEY = 'hunter2-unused'\n[headers]\nX-Plain = 'shared'\nX-Key = { value = 'hunter2-header', secret = true }\n[authorization]\ntype = 'bearer'\ntoken = 'hunter2-token'");
        RequestSource source = RequestSource.read(request("r", "GET", "/{{PASSWORD}}"));
        server.answer(RawServer.json("{\"echo\":\"hunter2-row hunter2-unused hunter2-header hunter2-token\"}"));
        Recording recording = record(source);
        assertThat(recording.detail().sent()).contains("X-Plain: shared");
        assertThat(recording.toString()).contains("echo").doesNotContain("hunter2");
        Request stored = RequestDocument.parse(TextFile.of(recording.detail().request()), new Place("r", 0, 0))
                .request();
        record(new RequestSource(Scrubbed.refill(stored, source.request()), null, null, project));
        assertThat(server.all())
                .hasSize(2)
                .allSatisfy(arrived -> assertThat(
                                List.of(arrived.target(), arrived.header("X-Key"), arrived.header("Authorization")))
                        .containsExactly("/hunter2-row", "hunter2-header", "Bearer hunter2-token"));
    }

    @Test
    void scriptsAreKeptWithoutTheirSecrets() {
        Request request = Request.of("GET", server.url("/"))
                .withAuth(Auth.blank(new BearerAuth())
                        .with(new BearerAuth().fields().get(0), "hunter2-token"))
                .withScripts(Scripts.NONE.with(Scripts.Phase.AFTER, "console.log('hunter2-token')"));
        Request stored = Scrubbed.of(request, new Redactor(KnownSecrets.typedInto(request)));
        assertThat(stored.scripts().after()).isEqualTo("console.log('{{REDACTED}}')");
        assertThat(Scrubbed.refill(stored, request).scripts()).isEqualTo(request.scripts());
    }

    private Recording record(RequestSource source) throws IOException {
        Parts parts = Parts.build(folders(), environment, new FixedPassword("unused"));
        SendSettings settings = SendSettings.of(Settings.DEFAULTS);
        RequestContext context = parts.contexts().load(source.folder(), source.file(), settings);
        try (Spool body = parts.spools().create()) {
            CheckedResponse sent = parts.sender()
                    .send(
                            new Call(source, context, settings, new Cancellation()),
                            (head, stream) -> stream.copyTo(body));
            return Recorder.of(new SendOutcome(source, context, body, sent, null));
        }
    }
}
