package dev.sello.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.Request;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class NoAuthTest extends Sandbox {
    private static Request parsed(String url, String auth) {
        return RequestDocument.parse(
                        TextFile.of("version = 1\nmethod = 'GET'\nurl = '" + url + "'\n[auth]\n" + auth),
                        new Place("r", 0, 0))
                .request();
    }

    @Test
    void credentialsInTheUrlAreStillSentAndExported() {
        List<String> headers = new CopyOnWriteArrayList<>();
        server.answer((arrived, socket) -> {
            headers.addAll(arrived.headerLines());
            RawServer.json("{}").answer(arrived, socket);
        });
        Request request = parsed(server.url("/").replace("//", "//ada:pw@"), "type = 'none'");
        assertThat(request.auth()).isEqualTo(NoAuth.AUTH);
        RequestDocument.of(request).save(project.resolve("r.cartero"));
        sello("send", "r.cartero").exits(0);
        assertThat(headers).contains("Authorization: Basic YWRhOnB3");
        assertThat(sello("export", "curl", "r.cartero").exits(0).all()).contains("-u 'ada:");
    }

    @Test
    void aTypeOfTheOtherTableIsToldWhereItBelongs() {
        assertThatThrownBy(() -> parsed("http://localhost/", "type = 'bearer'\ntoken = 't'"))
                .hasMessageContaining("belongs in [authorization]");
    }
}
