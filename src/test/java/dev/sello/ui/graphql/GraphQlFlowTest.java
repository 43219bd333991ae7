package dev.sello.ui.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GraphQlFlowTest extends WindowTest {
    private static final String TYPES =
            "type Query { stamps(colour: Colour): [Stamp] } type Stamp { name: String year: Int } enum Colour { RED BLUE }";

    @BeforeEach
    void serve() {
        GraphQL engine = GraphQL.newGraphQL(new SchemaGenerator()
                        .makeExecutableSchema(
                                new SchemaParser().parse(TYPES),
                                RuntimeWiring.newRuntimeWiring().build()))
                .build();
        ObjectMapper json = new ObjectMapper();
        server.answer((request, socket) -> {
            JsonNode asked = json.readTree(request.body());
            ExecutionInput input = ExecutionInput.newExecutionInput(
                            asked.get("query").asText())
                    .operationName(asked.path("operationName").textValue())
                    .root(Map.of("stamps", List.of(Map.of("name", "Penny Black", "year", 1840))))
                    .build();
            RawServer.json(json.writeValueAsString(engine.execute(input).toSpecification()))
                    .answer(request, socket);
        });
    }

    @Test
    void aFetchedSchemaCompletesUnderlinesAndInserts() {
        write("sello.toml", "version = 1\n[headers]\nX-Team = 'blue'\n[scripts]\nafter = 'throw 1'\n");
        launch(request("r", "GET", "/graphql"));
        requestTab("Body");
        choose("Body type", "GraphQL");
        find("Fetch schema");
        assertThat(server.all()).isEmpty();
        click("Fetch schema");
        find("Stamp.year");
        assertThat(server.last().method()).isEqualTo("POST");
        assertThat(server.last().header("X-Team")).isEqualTo("blue");

        fill("GraphQL query", "{ stamps(colour: B");
        press(KeyCode.SHIFT);
        click("BLUE");
        type(") { nmae } }");
        sees("Field 'nmae' in type 'Stamp' is undefined");
        CodeArea area = (CodeArea) find("GraphQL query");
        eventually(() -> assertThat(
                        onFx(() -> area.getStyleOfChar(area.getText().indexOf("nmae"))))
                .contains("flaw"));

        fill("Search the schema", "year");
        press(KeyCode.ENTER);
        eventually(() -> assertThat(valueOf("GraphQL query"))
                .isEqualToIgnoringWhitespace("{ stamps(colour: BLUE) { nmae year } }"));
    }

    @Test
    void aJsonBodyBecomesAQueryWithAChoiceOfOperations() {
        launch(request("r", "POST", "/graphql"));
        requestTab("Body");
        choose("Body type", "JSON");
        click("Request body");
        paste("{\"query\": \"query A{stamps{name}} query B{stamps{year}}\"}");
        click("Edit as GraphQL");
        choose("Operation", "B");
        click("Format");
        eventually(() -> assertThat(valueOf("GraphQL query")).startsWith("query A {\n"));
        choose("Body type", "No body");
        choose("Body type", "GraphQL");
        sendActive();
        sees("1840");

        fill("GraphQL query", "query B { missing }");
        sendActive();
        sees("1 GraphQL error");
    }

    @Test
    void aSchemaFileWithALongChainOfTypesLoadsAndStaysWithItsEndpoint() {
        picked.add(write(
                "schema.graphql",
                "type Query { first: T0 } type T1500 { last: Int }"
                        + IntStream.range(0, 1500)
                                .mapToObj(i -> " type T" + i + " { next: T" + (i + 1) + " }")
                                .collect(Collectors.joining())));
        launch(request("r", "POST", "/graphql", "[graphql]", "query = '{ frist }'"));
        click("Load a schema file");
        sees("Field 'frist' in type 'Query' is undefined");
        fill("Search the schema", "last");
        find("T1500.last");
        fill("URL", server.url("/other"));
        sees("Fetch schema");
        seesNo("is undefined");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void aRefusedFetchSaysSoAndCanBeTriedAgain() {
        server.answer(RawServer.reply(401, "no"));
        launch(request("r", "POST", "/graphql", "[graphql]", "query = '{ stamps { name } }'"));
        click("Fetch schema");
        sees("The server answered 401 Unauthorized when asked for its schema.");
        serve();
        click("Fetch schema");
        find("Stamp.year");
    }
}
