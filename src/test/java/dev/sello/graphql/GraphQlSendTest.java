package dev.sello.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.cli.terminal.Exit;
import dev.sello.demo.DemoServer;
import dev.sello.platform.files.Resources;
import dev.sello.problem.Failure;
import dev.sello.request.Query;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.xml.transform.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Against the example API, which is graphql-java. */
class GraphQlSendTest extends Sandbox {
    private static final String TWO =
            "query = 'query All { stamps { id } } query One($id: ID!) { stamp(id: $id) { name } }'";
    private final DemoServer api = DemoServer.start();
    private final String origin = "http://" + api.hostAndPort();

    @AfterEach
    void stop() {
        api.close();
    }

    private void graphQl(String method, String path, String... lines) {
        request("r", method, origin + path, "[graphql]", String.join("\n", lines));
    }

    @Test
    void postAndGetRunTheChosenOperation() {
        for (String method : List.of("POST", "GET")) {
            graphQl(method, "/graphql?a=1#top", TWO, "variables = '{\"id\": \"{{ID}}\"}'", "operation = 'One'");
            Result result = send("--var", "ID=2").succeeded();
            assertThat(result.out()).isEqualTo("{\"data\":{\"stamp\":{\"name\":\"Basel Dove\"}}}");
            assertThat(result.err()).isEmpty();
        }
    }

    @Test
    void variablesAreEscapedAndSecretsAreMasked() throws IOException {
        String[] lines = {
            "query = '{ a(password: \"typed-in-query\") }'",
            "variables = '{\"k\": \"{{KEY}}\", \"token\": \"typed-in-json\"}'",
            "[variables]",
            "KEY = { value = 'hush\"&+hush', secret = true }"
        };
        graphQl("POST", "/echo", lines);
        JsonNode echo = send().succeeded().json();
        assertThat(echo.at("/headers/Content-type").asText()).isEqualTo("application/json");
        assertThat(new ObjectMapper()
                        .readTree(echo.get("body").asText())
                        .at("/variables/k")
                        .asText())
                .isEqualTo("hush\"&+hush");
        graphQl("GET", "/echo", lines);
        assertThat(Query.rows(send().json().get("target").asText()).get(1).value())
                .contains("\"hush\\\"&+hush\"");
        assertThat(send("--json").json().get("url").asText())
                .contains("{{KEY}}")
                .doesNotContain("hush", "typed-in");
        assertThat(sello("export", "curl", "r.cartero").succeeded().out())
                .contains("?query=%7B%20a", "KEY")
                .doesNotContain("hush", "SELLOREF");
    }

    @Test
    void errorsInTheAnswerAreReported() throws IOException {
        graphQl("POST", "/graphql", "query = '{ one two }'");
        assertThat(send().succeeded().err()).contains("the answer has 2 GraphQL errors.");
        assertThat(send("--json").json().get("graphQlErrors").asInt()).isEqualTo(2);
        assertThat(sello("run", ".").succeeded().out()).contains("200 OK", "2 GraphQL errors");
        assertThat(sello("run", ".", "--json")
                        .json()
                        .at("/requests/0/graphQlErrors")
                        .asInt())
                .isEqualTo(2);
        graphQl("POST", "/graphql", "query = '{ one }'", "[expect]", "that = [{ json = '$.errors', exists = false }]");
        send().exits(Exit.CHECK_FAILED);
    }

    @Test
    void faultsAreRefusedWithTheirPlace() {
        Map.of(
                        TWO,
                        ":5:1: The GraphQL query has 2 operations, and none is chosen.",
                        TWO + "\noperation = 'Other'",
                        ":6:1: The GraphQL query has no operation of the chosen name.",
                        "query = '{ a }'\nvariables = '{id: 1}'",
                        ":6:1: The GraphQL variables are not valid JSON at their line 1",
                        "query = '{ a }'\nvariables = '[1]'",
                        ":6:1: The GraphQL variables are not a JSON object.",
                        "query = ''",
                        ":5:1: The GraphQL query is empty.",
                        "query = '{ a }'\n[body]\ntype = 'raw'",
                        ":4:1: The request has both [body] and [graphql].")
                .forEach((lines, error) -> {
                    graphQl("POST", "/graphql", lines);
                    assertThat(send().exits(Exit.BAD_INPUT).err()).contains(error);
                    assertThat(sello("check", ".").exits(Exit.BAD_INPUT).err()).contains(error);
                });
    }

    @Test
    void checkFindsASyntaxErrorButBearsPlaceholders() {
        graphQl("POST", "/graphql", "query = '''", "{", "  stamp(id: {{ID}}, b: ) { name }", "}'''");
        assertThat(sello("check", ".").exits(Exit.BAD_INPUT).err())
                .contains(":7:24: The GraphQL query has a syntax error at \")\".");
        graphQl("POST", "/graphql", "query = '{ a(n: {{N}}) { {{FIELDS}} } } {{FRAGMENTS}}'", "variables = '{{ALL}}'");
        sello("check", ".").succeeded();
        assertThat(sello("check", "--cartero", ".").err())
                .contains("Cartero ignores [graphql]")
                .doesNotContain("rejects");
    }

    @Test
    void scriptsSeeAndChangeTheBody() {
        Map.of(
                        "postman",
                        "const g = pm.request.body.graphql; g.variables = g.variables.replace(\"1\", \"3\");",
                        "bruno",
                        "const b = req.getBody(); b.variables.id += 2; req.setBody(b);")
                .forEach((api, script) -> {
                    graphQl(
                            "GET",
                            "/graphql",
                            TWO,
                            "variables = '{\"id\": 1}'",
                            "operation = 'One'",
                            "[scripts]",
                            "api = '" + api + "'",
                            "before = '" + script + "'");
                    assertThat(send().succeeded().out()).contains("Inverted Jenny");
                });
    }

    @Test
    void introspectionGivesTheSchema() {
        graphQl("POST", "/graphql", "query = '''" + Schema.INTROSPECTION + "'''");
        String answer = send().succeeded().out();
        assertThat(Schema.fromIntrospection(answer)
                        .library()
                        .getQueryType()
                        .getField("stamp")
                        .getArgument("id"))
                .isNotNull();
        assertThat(Schema.fromFile(write("s.json", answer)).library().getType("Stamp"))
                .isNotNull();
        assertThat(Schema.fromFile(write("s.graphql", "\uFEFFscalar Day\r\ntype Query { a: Day }"))
                        .library()
                        .getType("Day"))
                .isNotNull();
        assertThatThrownBy(() -> Schema.fromFile(write("bad.graphql", "type Query {\n a: }")))
                .hasMessageContaining("bad.graphql:2:");
        assertThatThrownBy(() -> Schema.fromIntrospection("{\"errors\":[]}")).hasMessageContaining("no __schema");
        assertThatThrownBy(() -> Schema.fromIntrospection("{\"__schema\":{\"types\":1}}"))
                .isInstanceOf(Failure.class);
    }

    @Test
    void theExampleRuns() {
        write("r.cartero", Resources.text("demo/15-graphql.cartero"));
        assertThat(send("--var", "API=" + origin).succeeded().out())
                .contains("Basel Dove")
                .doesNotContain("Jenny");
    }

    @Test
    void exportedCodeGetsTheSameAnswer() throws Exception {
        for (String method : List.of("POST", "GET")) {
            graphQl(
                    method,
                    "/graphql",
                    TWO,
                    "variables = '{\"id\": \"{{KEY}}\"}'",
                    "operation = 'One'",
                    "[variables]",
                    "KEY = { value = '1', secret = true }");
            environment.put("KEY", "2");
            assertThat(program(
                                    "",
                                    "bash",
                                    "-c",
                                    sello("export", "curl", "r.cartero")
                                            .succeeded()
                                            .out())
                            .out())
                    .contains("Basel Dove");
        }
    }

    @Test
    void folderAuthAppliesAndAReportHasNoSecret() throws IOException {
        write(
                "sello.toml",
                "[authorization]\ntype = 'bearer'\ntoken = 'folder-credential'\n[variables]\nKEY = { value = 'hush\"&+hush', secret = true }");
        for (String method : List.of("POST", "GET")) {
            graphQl(method, "/echo", "query = '{ a }'", "variables = '{\"k\": \"{{KEY}}\"}'");
            assertThat(send().json().at("/headers/Authorization").asText()).isEqualTo("Bearer folder-credential");
            sello("run", ".", "--html", "report.html").succeeded();
            assertThat(read("report.html")).contains("{{KEY}}").doesNotContain("hush", "folder-credential");
        }
    }
}
