package dev.sello.send.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.auth.BearerAuth;
import dev.sello.cartero.RequestDocument;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.send.KnownSecrets;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.history.Recording;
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
}
