package dev.sello.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.graphql.Schema;
import dev.sello.testing.RawServer;
import graphql.GraphQL;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;

/** The window fetches a large GraphQL schema, and completes and checks a query with it. */
final class SchemaBenchmark {
    private static final int TYPES = 1500;
    private static final int FIELDS = 10;

    private SchemaBenchmark() {}

    static void run(Bench bench) throws Exception {
        WindowBenchmarks.warmWindow(bench);
        // The library builds the chain of types by recursion.
        FutureTask<String> answer = new FutureTask<>(SchemaBenchmark::introspection);
        new Thread(null, answer, "schema", 256L << 20).start();
        bench.server.on("/graphql", RawServer.json(answer.get()));
        Path file = Files.writeString(
                bench.folder.resolve("schema.cartero"),
                "version = 1\nmethod = 'POST'\nurl = '" + bench.server.url("/graphql") + "'\n[graphql]\nquery = ''\n");
        Map<String, Double> figures = bench.probe("schema", file);
        Bench.report(
                "A schema of 1,500 types: longest FX-thread stall loading; searching; typing a query",
                "%.0f ms; %.0f ms; %.0f ms",
                figures.get("loading"),
                figures.get("searching"),
                figures.get("typing"));
    }

    private static String introspection() throws IOException {
        String fields = IntStream.range(0, FIELDS)
                .mapToObj(i -> "field" + i + "(first: Int): String")
                .collect(joining(" "));
        String types = IntStream.range(0, TYPES)
                .mapToObj(i -> "type Type" + i + " { " + fields + " next: Type" + (i + 1) % TYPES + " }")
                .collect(joining("\n"));
        String query = IntStream.range(0, TYPES)
                .mapToObj(i -> "type" + i + ": Type" + i)
                .collect(joining(" ", "type Query { ", " }"));
        GraphQL engine = GraphQL.newGraphQL(
                        UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse(query + types)))
                .build();
        return new ObjectMapper()
                .writeValueAsString(engine.execute(Schema.INTROSPECTION).toSpecification());
    }
}
