package dev.sello.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.graphql.Schema;
import dev.sello.http.Response;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.Scripts;
import dev.sello.send.context.RequestContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Asks a request's endpoint for its schema, with the request's auth, headers, needs and before scripts. */
public final class SchemaCall {
    private static final long MOST_BYTES = 64L << 20;

    private SchemaCall() {}

    /** Blocks, and throws a failure if the answer is not a schema. */
    public static Schema fetch(Sender sender, Call call) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CheckedResponse answer = sender.send(introspection(call), (head, stream) -> stream.copyTo(body));
        Response response = answer.response();
        if (response.cutShort() != null) {
            throw new Failure(response.cutShort());
        }
        if (response.head().status() / 100 != 2) {
            throw new Failure(
                    Kind.BODY,
                    "The server answered " + response.head().statusText() + " when asked for its schema.",
                    "Check the URL and auth, or load a schema file.");
        }
        try {
            return Schema.fromIntrospection(body.toString(UTF_8));
        } catch (Failure failure) {
            throw new Failure(failure.problem().mapText(answer.redactor()::redactAnswer));
        }
    }

    /** It has no file, or the request would count as sent for those that need it. */
    private static Call introspection(Call call) {
        RequestContext context = call.context();
        Inheritance inherited = context.inheritance();
        List<String> needs =
                inherited.apply(call.request(), call.source().file()).options().list(RequestOption.NEEDS);
        Request bare = unjudged(call.request());
        Request request = bare.withBody(new Body.GraphQl(Schema.INTROSPECTION, "", ""))
                .withUrl(bare.url().replaceFirst("(?i)^ws(s?://)", "http$1"))
                .withOptions(bare.options().with(RequestOption.NEEDS, needs));
        Inheritance folders = new Inheritance(
                inherited.folder(),
                inherited.layers().stream()
                        .map(layer ->
                                new FolderLayer(layer.file(), layer.document().with(unjudged(layer.settings()))))
                        .toList(),
                inherited.warnings(),
                inherited.errors());
        return new Call(
                new RequestSource(request, null, null, call.source().folder()),
                new RequestContext(
                        context.sources(),
                        context.above(),
                        context.below(),
                        context.withoutEnvironment(),
                        folders,
                        context.dotenv(),
                        context.registry(),
                        context.memory()),
                call.settings().withLimits(call.settings().timeout(), MOST_BYTES),
                call.cancellation());
    }

    /** Without what judges the answer to the request's own query. */
    private static Request unjudged(Request request) {
        return request.withChecks(Checks.NONE)
                .withScripts(request.scripts().with(Scripts.Phase.AFTER, ""))
                .withOptions(request.options().without(RequestOption.OPENAPI).without(RequestOption.RETRY));
    }
}
