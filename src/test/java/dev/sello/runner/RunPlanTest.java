package dev.sello.runner;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.runner.data.DataFile;
import dev.sello.send.context.DataRow;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RunPlanTest extends Sandbox {
    private List<String> targets() {
        return server.all().stream().map(RawServer.Arrived::target).toList();
    }

    @Test
    void aRowYieldsToVarAndWinsOverTheRequestAndReachesScripts() {
        request(
                "r",
                "GET",
                "/{{ID}}/{{B}}/{{password}}",
                "[variables]",
                "ID = 'own'",
                "[scripts]",
                "api = 'postman'",
                "after = 'console.log(pm.info.iteration, pm.info.iterationCount, data.ID, data.password)'");
        write("d.csv", "ID,B,password\n0042,x,hunter2-one\n7,y,hunter2-two\n");
        assertThat(sello("run", "r.cartero", "--data", "d.csv", "--repeat", "2", "--var", "B=v", "--json")
                        .succeeded()
                        .all())
                .contains("0 4 0042", "3 4 7")
                .doesNotContain("hunter2");
        assertThat(targets())
                .containsExactly("/0042/v/hunter2-one", "/7/v/hunter2-two", "/0042/v/hunter2-one", "/7/v/hunter2-two");
    }

    @Test
    void spreadsheetsAndJsonReadAlike() {
        for (byte[] file : List.of(
                "\uFEFFID,N\r\n0042,\"a,\"\"b\"\"\"\r\n,\r\n".getBytes(UTF_8),
                "\uFEFFID\tN\n0042\t\"a,\"\"b\"\"\"".getBytes(UTF_16LE),
                "\nID; N;\n0042;a,\"b\"\n".getBytes(UTF_8),
                "sep=|\r\nID|N\r\n0042|a,\"b\"".getBytes(UTF_8),
                "[{\"ID\": \"0042\", \"N\": \"a,\\\"b\\\"\"}]".getBytes(UTF_8))) {
            assertThat(DataFile.read(write("d", file)).rows())
                    .map(DataRow::texts)
                    .containsExactly(Map.of("ID", "0042", "N", "a,\"b\""));
        }
    }

    @Test
    void aFaultInTheDataHasItsLineAndNothingIsSent() {
        request("r", "GET", "/");
        Map.of(
                        "A\n\"1\n1\"\n\n2,3\n",
                        "d:5:",
                        "sep=;\nA\n1\n\"2\n3\n",
                        "d:4:",
                        "A,A\n1,2",
                        "d:1:",
                        "A\n",
                        "no rows",
                        "[{},\n1]",
                        "Item 2",
                        "[{},\n{]",
                        "d:2:")
                .forEach((text, expected) -> {
                    write("d", text);
                    assertThat(sello("run", "r.cartero", "--data", "d").exits(2).err())
                            .contains(expected);
                });
        assertThat(sello("run", "r.cartero", "--parallel", "0").exits(2).err()).contains("from 1 to");
        assertThat(targets()).isEmpty();
    }

    @Test
    void eachRowSendsWhatItNeedsAgain() {
        request("login", "GET", "/login/{{U}}");
        request("r", "GET", "/r", "[options]", "needs = ['login.cartero']");
        write("d.csv", "U\na\nb");
        sello("run", "r.cartero", "--data", "d.csv").succeeded();
        assertThat(targets()).containsExactly("/login/a", "/r", "/login/b", "/r");
    }

    @Test
    void tagsAddUpAndASkippedRequestIsReported() {
        write("api/in/sello.toml", "version = 1\n[options]\ntags = ['smoke']\n");
        request("api/in/a", "GET", "/a", "[options]", "tags = ['own']");
        request("api/in/b", "GET", "/b", "[options]", "tags = ['slow']");
        request("api/in/c", "GET", "/c", "[options]", "skip = true");
        request("api/out", "GET", "/out");
        assertThat(sello("run", "api", "--tag", "smoke", "--skip-tag", "slow")
                        .succeeded()
                        .out())
                .contains("skip  in/c", "1 passed, 0 failed, 1 skipped");
        assertThat(targets()).containsExactly("/a");
        sello("run", "api", "--tag", "none").exits(2);
    }

    @Test
    void retryEndsWhenTheChecksPassAndPrintsOnlyThatBody() {
        server.answer((request, socket) -> RawServer.reply(
                        server.all().size() == 3 ? 200 : 503,
                        "try " + server.all().size())
                .answer(request, socket));
        request("r", "POST", "/", "[options]", "retry = 3", "retry-delay-ms = 0", "[expect]", "status = 200");
        assertThat(send().succeeded().out()).isEqualTo("try 3");
        assertThat(send().exits(1).out()).isEqualTo("try 7");
        assertThat(sello("run", "r.cartero").exits(1).out()).contains("4 tries");
    }

    @Test
    void parallelRowsKeepTheirOrderAndTheirOwnCookiesAndCaptures() throws IOException {
        CountDownLatch laterRowIsDone = new CountDownLatch(1);
        server.answer((request, socket) -> {
            String target = request.target();
            if (target.startsWith("/use/b")) {
                laterRowIsDone.countDown();
            }
            boolean inTime = !target.equals("/a") || laterRowIsDone.await(20, TimeUnit.SECONDS);
            RawServer.reply(inTime ? 200 : 500, "", "Set-Cookie: u=" + target.substring(1), "X: " + target.substring(1))
                    .answer(request, socket);
        });
        request("api/1", "GET", "/{{U}}", "[capture]", "C = { header = 'X' }", "[expect]", "status = 200");
        request("api/2", "GET", "/use/{{U}}/{{C}}");
        write("d.csv", "U\na\nb");
        assertThat(sello("run", "api", "--data", "d.csv", "--parallel", "2")
                        .succeeded()
                        .out())
                .containsSubsequence("1 of 2", "pass  1", "pass  2", "2 of 2", "pass  1", "pass  2");
        assertThat(server.all())
                .map(request -> request.target() + " " + request.header("Cookie"))
                .containsExactlyInAnyOrder("/a ", "/b ", "/use/a/a u=a", "/use/b/b u=b");
    }

    @Test
    void parallelPathsShareNoCookies() {
        server.answer(RawServer.reply(200, "", "Set-Cookie: u=1"));
        List.of("a/1", "a/2", "b/1", "c/1").forEach(name -> request(name, "GET", "/" + name.replace("/", "")));
        assertThat(sello("run", "a", "b", "c", "--parallel", "2").succeeded().out())
                .containsSubsequence("a/1", "a/2", "b/1", "c/1");
        assertThat(server.all())
                .filteredOn(request -> !request.header("Cookie").isEmpty())
                .map(RawServer.Arrived::target)
                .containsExactly("/a2");
    }
}
