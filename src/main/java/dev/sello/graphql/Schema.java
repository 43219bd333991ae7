package dev.sello.graphql;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.TextFile;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import graphql.GraphQLError;
import graphql.GraphQLException;
import graphql.introspection.IntrospectionResultToSchema;
import graphql.language.SourceLocation;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.FastSchemaGenerator;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.schema.idl.errors.SchemaProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A server's types. Reading one is slow, and throws a failure that says why it cannot be read. */
public record Schema(GraphQLSchema library) {
    /** It asks only for what servers of every age answer. */
    public static final String INTROSPECTION = """
            query IntrospectionQuery {
              __schema {
                queryType { name }
                mutationType { name }
                subscriptionType { name }
                types {
                  kind name description
                  fields(includeDeprecated: true) {
                    name description isDeprecated deprecationReason
                    args { ...Input }
                    type { ...Ref }
                  }
                  inputFields { ...Input }
                  interfaces { ...Ref }
                  possibleTypes { ...Ref }
                  enumValues(includeDeprecated: true) { name description isDeprecated deprecationReason }
                }
                directives { name description locations args { ...Input } }
              }
            }
            fragment Input on __InputValue { name description defaultValue type { ...Ref } }
            fragment Ref on __Type {
              kind name ofType { kind name ofType { kind name ofType { kind name
              ofType { kind name ofType { kind name ofType { kind name ofType { kind name } } } } } } }
            }""";

    private static final int MAX_MEBIBYTES = 64;
    private static final long STACK_BYTES = 256L << 20;

    /** From a server's answer to {@link #INTROSPECTION}, with or without its {@code data} wrapper. */
    public static Schema fromIntrospection(String json) {
        return fromIntrospection(json, new Place("The schema", 0, 0));
    }

    /** From the schema language, or a saved introspection answer. */
    public static Schema fromFile(Path file) {
        return fromText(TextFile.read(file, MAX_MEBIBYTES).text(), Place.of(file));
    }

    static Schema fromText(String text, Place place) {
        return text.stripLeading().startsWith("{")
                ? fromIntrospection(text, place)
                : build(() -> new SchemaParser().parse(text), place);
    }

    private static Schema fromIntrospection(String json, Place place) {
        Tree answer = Json.parse(json, place);
        Tree schema = answer.get("data", "__schema").or(answer.get("__schema"));
        if (!schema.isObject()) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "This JSON has no __schema.",
                    "If the server has introspection switched off, load a schema file.");
        }
        return build(
                () -> new SchemaParser()
                        .buildRegistry(new IntrospectionResultToSchema()
                                .createSchemaDefinition(Json.object("__schema", schema.value()))),
                place);
    }

    /** The library builds types by recursion, and a long chain of them overflows an ordinary stack. */
    private static Schema build(Supplier<TypeDefinitionRegistry> types, Place place) {
        try {
            return CompletableFuture.supplyAsync(() -> generate(types, place), Schema::startOnDeepStack)
                    .join();
        } catch (CompletionException failed) {
            throw new Failure(Failure.problemOf(requireNonNull(failed.getCause())));
        }
    }

    private static void startOnDeepStack(Runnable task) {
        Thread thread = new Thread(null, task, "sello-schema", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    private static Schema generate(Supplier<TypeDefinitionRegistry> types, Place place) {
        try {
            // Validating costs the square of the depth, and a server's faults are not the user's to mend.
            return new Schema(new FastSchemaGenerator()
                    .makeExecutableSchema(
                            SchemaGenerator.Options.defaultOptions()
                                    .withValidation(false)
                                    .captureAstDefinitions(false),
                            types.get(),
                            RuntimeWiring.MOCKED_WIRING));
        } catch (SchemaProblem problem) {
            GraphQLError first = problem.getErrors().get(0);
            List<SourceLocation> at = first.getLocations();
            throw invalid(
                    at == null || at.isEmpty() || at.get(0).getLine() < 1
                            ? place
                            : place.at(at.get(0).getLine(), at.get(0).getColumn()),
                    first.getMessage());
        } catch (GraphQLException problem) {
            throw invalid(place, String.valueOf(problem.getMessage()));
        } catch (RuntimeException malformed) {
            // The library casts the members of an introspection answer without looking.
            throw invalid(place, "A part of it is missing or has the wrong shape.");
        }
    }

    private static Failure invalid(Place place, String cause) {
        return new Failure(
                Kind.FILE,
                place,
                "This is not a valid GraphQL schema.",
                cause.strip().replaceAll("\\s+", " "));
    }

    @Override
    public String toString() {
        return "Schema";
    }
}
