package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Units;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.http.tls.ServerCertificate;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Pairs;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Where a response's time went, and how its connection was secured. */
final class ConnectionDetails {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private ConnectionDetails() {}

    static Sheet sheet(Response response) {
        PhaseBar bar = styled(new PhaseBar(), "large");
        bar.display(response);
        VBox page = column("timing", bar);
        for (PhaseBar.Phase phase : PhaseBar.phasesOf(response)) {
            page.getChildren()
                    .add(row(
                            "field-line",
                            styled(new Region(), "phase-key", phase.styleClass()),
                            label(phase.name()),
                            spacer(),
                            label(Units.time(phase.time()), "code")));
        }
        String title = "Answered in " + Units.time(response.time());
        if (response.head().tls().isEmpty()) {
            return new Sheet(title, page);
        }
        Pairs security = styled(new Pairs(), "grouped");
        addTls(security, response.head());
        page.getChildren().add(security);
        return new Sheet(title, scrolling(page)).sized(620, Region.USE_COMPUTED_SIZE);
    }

    static void addTls(Pairs pairs, Head head) {
        head.tls().ifPresent(tls -> {
            pairs.heading("Security").add("TLS", tls.protocol()).add("Cipher", tls.cipher());
            List<ServerCertificate> chain = tls.certificates();
            for (int i = 0; i < chain.size(); i++) {
                add(
                        pairs.heading(i == 0 ? "Server's certificate" : "Certificate " + (i + 1) + " of the chain"),
                        chain.get(i));
            }
        });
    }

    private static void add(Pairs pairs, ServerCertificate certificate) {
        pairs.add("Subject", certificate.subject())
                .add("Issuer", certificate.issuer())
                .add("Valid from", DATE.format(certificate.notBefore()))
                .add("Valid until", DATE.format(certificate.notAfter()));
        if (!certificate.names().isEmpty()) {
            pairs.add("Names", String.join(", ", certificate.names()));
        }
        pairs.add("SHA-256", certificate.sha256());
    }
}
