package dev.sello.transfer.exporter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.auth.BasicAuth;
import dev.sello.cartero.RequestDocument;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.testing.Sandbox;
import dev.sello.testing.Wire;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the exported curl and Java, and compares what arrives with what Sello itself sends. */
class ExportTest extends Sandbox {
    private static final String AWKWARD = "@it's \"q\" $HOME `id` \\u0041 \\ é🔐 %41 ; & = !\r\n\ttwo";

    /** More can be named in a system property, where HTTPie, Python's requests and Node are installed. */
    static Stream<Arguments> cases() {
        List<Field> rows = List.of(Field.of("a b", AWKWARD), Field.of("a b", "<2"), Field.of("key", "{{KEY}}"));
        List<Body> bodies = List.of(
                Body.NONE,
                new Body.Raw(Body.Format.OCTET_STREAM, AWKWARD),
                new Body.Raw(Body.Format.JSON, "{\"k\":\"{{KEY}}\",\"long\":\"" + "é".repeat(70_000) + "\"}"),
                new Body.UrlEncoded(rows),
                new Body.Multipart(rows, List.of(Field.of("f", "bär, 'x'.txt"))),
                new Body.FromFile("bär, 'x'.txt", "image/x"));
        return Arrays.stream(System.getProperty("export.forms", "curl,java").split(","))
                .flatMap(form -> bodies.stream().map(body -> Arguments.of(form, body)));
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("cases")
    void theCodeSendsWhatSelloSendsAndHoldsNoSecret(String form, Body body) throws Exception {
        write("bär, 'x'.txt", new byte[] {0, -1, '\r', '\n'});
        write(".env", "KEY=hunter2-key\nAPI=" + server.url("") + "\n");
        RequestDocument.of(Request.of(
                                body.equals(Body.NONE) ? "DELETE" : "POST",
                                "{{API}}/a b?q=red fox&r=x%20y&k={{KEY}}&s=$x")
                        .withBody(body)
                        .withAuth(BasicAuth.of("adá", "hunter2-pw"))
                        .withHeaders(List.of(
                                Field.of("X-Hop", "it's $1 \"x\""),
                                Field.of("X-Hop", "2"),
                                Field.of("X-Empty", ""),
                                new Field("X-Own", "hunter2-own", true, true))))
                .save(project.resolve("r.cartero"));
        send("--dotenv").succeeded();
        Wire expected = Wire.of(server.last());
        String code = sello("export", form, "r.cartero", "--dotenv").succeeded().out();
        assertThat(code.contains("hunter2")).isFalse();
        environment.putAll(Map.of(
                "KEY",
                "hunter2-key",
                "API",
                server.url(""),
                "PASSWORD",
                "hunter2-pw",
                "X_OWN",
                "hunter2-own",
                "LC_ALL",
                "C.UTF-8"));
        assertThat(run(form, code)).isEqualTo(expected);
        if (form.equals("curl")) {
            environment.keySet().removeAll(Set.of("KEY", "API", "PASSWORD", "X_OWN"));
            assertThat(run(
                            form,
                            sello("export", form, "r.cartero", "--dotenv", "--reveal")
                                    .succeeded()
                                    .out()))
                    .isEqualTo(expected);
        }
    }

    private Wire run(String form, String code) throws Exception {
        int before = server.all().size();
        write("../home/.config/httpie/config.json", "{\"disable_update_warnings\": true}");
        String[] command =
                switch (form) {
                    case "java" ->
                        new String[] {
                            Path.of(System.getProperty("java.home"), "bin/java").toString(),
                            "-XX:TieredStopAtLevel=1",
                            write("Main.java", code).toString()
                        };
                    case "python" ->
                        new String[] {"/usr/bin/python3", write("main.py", code).toString()};
                    case "javascript" ->
                        new String[] {"node", write("main.mjs", code).toString()};
                    default -> new String[] {"sh", write("main.sh", code).toString()};
                };
        program("", command).succeeded();
        assertThat(server.all()).hasSize(before + 1);
        return Wire.of(server.last());
    }

    @Test
    void aHttpFileImportsAsTheSameRequest() {
        request(
                "r",
                "POST",
                "/a?q=red fox",
                "[headers]",
                "X-A = '1'",
                "[authorization]",
                "type = 'basic'",
                "username = 'u'",
                "password = 'hunter2'",
                "[body]",
                "type = 'multipart'",
                "variables = { a = \"one\\ntwo\" }");
        send().succeeded();
        stdin = sello("export", "http", "r.cartero").succeeded().out();
        assertThat(stdin).doesNotContain("hunter2");
        sello("import", "http", "-", "-o", "out").succeeded();
        sello("run", "out", "--var", "PASSWORD=hunter2").succeeded();
        assertThat(Wire.of(server.last())).isEqualTo(Wire.of(server.all().get(0)));
    }
}
