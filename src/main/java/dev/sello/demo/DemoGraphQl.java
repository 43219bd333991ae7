package dev.sello.demo;

import dev.sello.platform.files.Resources;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Query;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The stamps over GraphQL. The class, and with it the library, is loaded by the first query. */
final class DemoGraphQl {
    private static final Place REQUEST = new Place("The request", 0, 0);
    private static final List<Tree> STAMPS = Resources.text("demo/stamps.jsonl")
            .lines()
            .map(line -> Json.parse(line, REQUEST))
            .toList();
    private static final GraphQL API = build();

    private DemoGraphQl() {}

    private static GraphQL build() {
        RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring()
                .type(
                        "Query",
                        type -> type.dataFetcher(
                                        "stamps",
                                        call -> STAMPS.stream()
                                                .filter(stamp -> stamp.get("year")
                                                                .number(0)
                                                        < new Tree(call.getArgument("before")).number(Long.MAX_VALUE))
                                                .map(Tree::value)
                                                .toList())
                                .dataFetcher(
                                        "stamp",
                                        call -> STAMPS.stream()
                                                .filter(stamp ->
                                                        stamp.text("id").equals(call.getArgument("id")))
                                                .findFirst()
                                                .map(Tree::value)))
                .build();
        return GraphQL.newGraphQL(new SchemaGenerator()
                        .makeExecutableSchema(new SchemaParser().parse(Resources.text("demo/stamps.graphql")), wiring))
                .build();
    }

    /** The request is in the body, or else in the URL. */
    static String answer(String url, String body) {
        try {
            Map<String, String> parameters = new HashMap<>();
            Query.rows(url).forEach(row -> parameters.put(row.name(), row.value()));
            Tree request = body.isBlank() ? new Tree(parameters) : Json.parse(body, REQUEST);
            Map<String, Object> variables = new HashMap<>();
            if (!request.text("variables").isBlank()) {
                Json.parse(request.text("variables"), REQUEST)
                        .members()
                        .forEach((name, value) ->
                                Optional.ofNullable(value.value()).ifPresent(given -> variables.put(name, given)));
            }
            return Json.write(API.execute(ExecutionInput.newExecutionInput(request.text("query"))
                            .operationName(request.text("operationName"))
                            .variables(variables))
                    .toSpecification());
        } catch (Failure notJson) {
            return Json.write(
                    Map.of("errors", List.of(Map.of("message", notJson.problem().located()))));
        }
    }
}
