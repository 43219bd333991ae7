package dev.sello.send;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedsTest extends Sandbox {
    @BeforeEach
    void createFolder() {
        write("sello.toml", "[options]\nneeds = ['login.cartero']");
        server.on("/login", RawServer.json("{\"token\":\"t-123456\"}"));
        request("login", "POST", "/login", "[capture]", "TOKEN = { json = '$.token' }");
    }

    private List<String> targets() {
        return server.all().stream().map(RawServer.Arrived::target).toList();
    }

    @Test
    void aNeededRequestGoesFirstAndIsListed() throws IOException {
        request("in/r", "GET", "/{{TOKEN}}");
        Result result = sello("send", "in/r.cartero", "--json").succeeded();
        assertThat(targets()).containsExactly("/login", "/t-123456");
        assertThat(result.json().at("/sentFirst/0/name").asText()).isEqualTo("login");
        assertThat(result.all()).contains("sent first: login (200 OK").doesNotContain("t-123456");
    }

    @Test
    void itGoesAgainOnlyAfterA401() {
        server.on("/b", RawServer.reply(401, ""));
        Stream.of("a", "b", "c", "d").forEach(name -> request("in/" + name, "GET", "/" + name));
        sello("run", "in").succeeded();
        assertThat(targets()).containsExactly("/login", "/a", "/b", "/login", "/c", "/d");
    }

    @Test
    void oneThatFailsStopsTheRequest() {
        server.on("/login", RawServer.reply(500, "{}"));
        request("r", "GET", "/");
        assertThat(send().exits(1).err())
                .contains("The needed request login failed (500 Internal Server Error): capture TOKEN");
        assertThat(targets()).containsExactly("/login");
    }

    @ParameterizedTest
    @CsvSource({"b.cartero, r -> b -> r", "gone.cartero, does not exist", "../out.cartero, is outside"})
    void aBadNeedSendsNothing(String needed, String cause) {
        request("../out", "GET", "/");
        request("b", "GET", "/", "[options]", "needs = ['r.cartero']");
        request("r", "GET", "/", "[options]", "needs = ['" + needed + "']");
        assertThat(send().exits(2).err()).contains(cause, ".cartero:5:");
        assertThat(targets()).isEmpty();
    }
}
