package dev.sello.ui.response;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.Certificates;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class TimeAndEarlierFlowTest extends WindowTest {
    @Test
    void earlierResponsesAreViewedComparedAndOfferedAfterARestart() throws Exception {
        server.on("/new", RawServer.json("{\"n\":\"first\"}"));
        server.on("/old", RawServer.reply(302, "", "Location: /new"));
        Path file = request("r", "GET", server.url("/old"), "[options]", "follow-redirects = true");
        launch(file);
        sendActive();
        sees("\"first\"");
        server.on("/new", RawServer.json("{\"n\":\"second\"}"));
        sendActive();
        sees("\"second\"");
        click("Phases of the time");
        sees("Answered in", "Waiting, with connecting", "Download");
        find(node -> node.getStyleClass().containsAll(List.of("phase-key", "phase-redirects")));
        click("Close");
        click("Earlier responses");
        sees("Responses of r");
        click("Compare with the latest");
        sees("\"first\"");
        quit();
        launch(file);
        find("Show the last response");
        click("Show the last response");
        sees("\"second\"");
    }

    @Test
    void aCertificateIsRefusedWithoutAFlagAndShownOnceTrusted() throws Exception {
        try (RawServer secure = new RawServer("127.0.0.1", Certificates.create(project))) {
            launch(request("r", "GET", secure.url("/")));
            shortcut(KeyCode.ENTER);
            sees("Add its authority under Settings > Security");
            assertThat(screen()).doesNotContain("--cacert", "(-k)");
            quit();
            environment.put("SSL_CERT_FILE", project.resolve("ca.pem").toString());
            launch(project.resolve("r.cartero"));
            shortcut(KeyCode.ENTER);
            sees("200 OK");
            click("Phases and certificates");
            sees("TLSv1.3", "CN=server", "CN=authority", "localhost, 127.0.0.1");
        }
    }
}
