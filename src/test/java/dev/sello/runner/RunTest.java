package dev.sello.runner;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class RunTest extends Sandbox {
    private static final String LOGIN =
            "{\"token\":\"hunter2-token\",\"id\":9007199254740993,\"user\":{\"name\":\"Ada\",\"tags\":[1,2.50],\"boss\":null}}";

    @BeforeEach
    void serveLogin() {
        server.on(
                "/login",
                RawServer.json(LOGIN, "Set-Cookie: sid=hunter2-cookie; Path=/", "X-CSRF-Token: hunter2-csrf"));
    }

    @Test
    void aFolderRunsInNaturalOrderAndSharesCapturesAndCookies() {
        request(
                "api/2-login",
                "POST",
                "/login",
                "[capture]",
                "TOKEN = { json = '$.token' }",
                "ID = { json = '$.id' }",
                "CSRF = { header = 'X-CSRF-Token' }",
                "SID = { cookie = 'sid' }",
                "NAME = { regex = '\"name\":\"(\\w+)' }");
        request(
                "api/3-more/a",
                "GET",
                "/{{TOKEN}}/{{ID}}/{{CSRF}}/{{SID}}/{{NAME}}",
                "[variables]",
                "TOKEN = 'placeholder'");
        request("api/10-last", "GET", "/last");
        request("api/node_modules/x", "GET", "/never");
        assertThat(sello("run", "api").succeeded().out())
                .contains("pass  3-more/a", "3 passed, 0 failed")
                .doesNotContain("hunter2");
        assertThat(server.all())
                .map(RawServer.Arrived::target)
                .containsExactly("/login", "/hunter2-token/9007199254740993/hunter2-csrf/hunter2-cookie/Ada", "/last");
        assertThat(server.last().header("Cookie")).isEqualTo("sid=hunter2-cookie");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "status = 200 | ",
                "status = '2xx' | ",
                "status = 201 | status: expected 201, got 200",
                "max-ms = 600000 | ",
                "body-contains = 'Ada' | ",
                "body-contains = 'ada' | no match",
                "headers = { content-type = 'json' } | ",
                "headers = { X-None = '' } | got nothing",
                "json = { '$.id' = 9007199254740993 } | ",
                "json = { '$.id' = 9007199254740992 } | got 9007199254740993",
                "json = { '$.id' = '9007199254740993' } | expected \"9007",
                "json = { '$.user.tags' = [1, 2.5] } | ",
                "json = { '$.user.boss' = { '$json' = 'null' } } | ",
                "json = { '$.none' = 1 } | got nothing",
                "json = { '$..name' = 'Ada' } | ",
                "json = { '$[?(@.k==1)]' = [] } | ",
                "json = { '$.token' = 'x' } | got ••••••"
            })
    void anExpectationPassesOrSaysWhatCame(String line, String failure) {
        request("r", "GET", "/login", "[expect]", line);
        Result result = send().exits(failure == null ? 0 : 1);
        assertThat(result.err()).contains(requireNonNullElse(failure, "")).doesNotContain("hunter2");
        assertThat(result.out()).isEqualTo(LOGIN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[expect]\nstauts = 200",
                "[expects]\nstatus = 200",
                "[expect]\nstatus = 'ok'",
                "[expect]\nmax-ms = -1",
                "[expect]\njson = { 'id' = 1 }",
                "[capture]\nA = { jsno = '$.a' }",
                "[capture]\nA = '$.a'",
                "[capture]\nA = { regex = '(' }"
            })
    void aCheckThatIsMisspeltCannotPass(String table) {
        request("r", "GET", "/", table);
        sello("check", "r.cartero").exits(2);
        sello("run", ".").exits(2);
        assertThat(server.all()).isEmpty();
    }

    @Test
    void reportsNameEachFailureAndHoldNoSecret() throws Exception {
        request(
                "1 <login>",
                "POST",
                "/login",
                "[expect]",
                "body-contains = \"\\u0001]]>\"",
                "headers = { set-cookie = 'x' }",
                "[capture]",
                "GONE = { json = '$.gone' }");
        request("2", "GET", "/{{GONE}}");
        request("3", "GET", "/");
        Result result = sello("run", ".", "--json", "--junit", "out/report.xml").exits(1);
        assertThat(Stream.of("total", "passed", "failed")
                        .map(result.json()::get)
                        .map(JsonNode::asInt))
                .containsExactly(3, 1, 2);
        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(project.resolve("out/report.xml").toFile());
        assertThat(Stream.of("testcase", "failure", "error")
                        .map(name -> report.getElementsByTagName(name).getLength()))
                .containsExactly(3, 1, 1);
        assertThat(result.all() + read("out/report.xml"))
                .contains("failed to capture")
                .doesNotContain("hunter2");
        assertThat(sello("run", ".", "--fail-fast").exits(1).out()).contains("0 passed, 1 failed, 2 skipped");
        write("0.cartero", "broken");
        assertThat(sello("run", ".").exits(2).out()).contains("1 passed, 3 failed");
        server.close();
        sello("run", "3.cartero").exits(3);
    }

    @Test
    void aRedirectStoresItsCookieForItsOwnHostOnly() {
        server.on(
                "/start",
                RawServer.reply(
                        302, "", "Set-Cookie: a=1; Secure", "Location: http://localhost:" + server.port() + "/other"));
        request("1", "GET", "/start");
        request("2", "GET", "/again", "[headers]", "Cookie = 'typed=1'");
        sello("run", ".", "-L").succeeded();
        assertThat(server.all()).map(arrived -> arrived.header("Cookie")).containsExactly("", "", "typed=1; a=1");
        new SettingsFile(folders()).save(Setting.COOKIES, false);
        sello("run", ".", "-L").succeeded();
        assertThat(server.last().header("Cookie")).isEqualTo("typed=1");
    }

    @Test
    void outputNeverReplacesARequest() {
        request("a", "GET", "/");
        request("r", "GET", "/");
        String before = read("a.cartero");
        assertThat(sello("run", "--junit", "a.cartero", "r.cartero").exits(2).err())
                .contains("would replace this request");
        send("-o", "a.cartero").exits(2);
        assertThat(read("a.cartero")).isEqualTo(before);
        assertThat(server.all()).isEmpty();
        assertThat(send("-o", "-").succeeded().out()).isEqualTo("ok");
    }

    @Test
    void aSkippedFolderWithRequestsIsNamed() {
        request("a", "GET", "/");
        request("vendor/orders/b", "GET", "/");
        write("build/output.txt", "");
        assertThat(sello("run", ".").succeeded().err())
                .contains("vendor: warning: This folder has requests")
                .doesNotContain("build");
        assertThat(server.all()).hasSize(1);
        sello("run", "vendor").succeeded();
        assertThat(server.all()).hasSize(2);
    }

    @Test
    void aKeyTypedIntoTheUrlIsSentButNotReported() {
        request("r", "GET", "/x?api_key=hunter2&page=2");
        assertThat(sello("run", ".", "--json").succeeded().all()
                        + send("--json").all())
                .contains("page=2")
                .doesNotContain("hunter2");
        assertThat(server.last().target()).isEqualTo("/x?api_key=hunter2&page=2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[authorisation] | 0 | Did you mean authorization?",
                "[header] | 0 | Did you mean headers?",
                "body = { type = 'raw', content = '{}' } | 0 | Did you mean body?",
                "headers = { A = { value = 'a', actve = false } } | 0 | Did you mean active?",
                "[expcet] | 2 | Unknown table",
                "[except] | 2 | Unknown table",
                "[captrue] | 2 | Unknown table",
                "body = { type = 'file', path = '../missing' } | 2 | outside the request's folder"
            })
    void aSlipInAFileIsReportedByCheckAndByRun(String line, int exit, String message) {
        request("r", "POST", "/", line);
        assertThat(sello("check", ".").exits(exit).all()).contains("r.cartero:4:", message);
        assertThat(sello("run", ".").exits(exit).all()).contains(message);
    }

    @Test
    void tablesOfTheUsersOwnGetNoWarning() {
        request("r", "GET", "/", "name = 'x'", "[notes]", "[meta]", "[tags]", "[docs]");
        assertThat(sello("check", ".").succeeded().err()).isEmpty();
    }

    @Test
    void aFolderIsInItsRequestsClassName() {
        request("a/list", "GET", "/");
        request("b/v2/list", "GET", "/");

        sello("run", "a", "--junit", "a.xml").succeeded();
        sello("run", "b/v2", "--junit", "b.xml").succeeded();

        assertThat(read("a.xml")).contains("name=\"list\" classname=\"sello.a\"");
        assertThat(read("b.xml")).contains("name=\"list\" classname=\"sello.b.v2\"");
    }
}
