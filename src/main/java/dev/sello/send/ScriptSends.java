package dev.sello.send;

import dev.sello.cartero.RequestDocument;
import dev.sello.checks.Evidence;
import dev.sello.collection.Inheritance;
import dev.sello.collection.RequestFiles;
import dev.sello.http.Cancellation;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.script.ExchangeJson;
import dev.sello.send.context.RequestContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Sends the requests that one script asks for. */
final class ScriptSends {
    private static final int MOST = 100;
    private static final int DEEPEST = 3;
    private final Sender sender;
    private final NeedsStep needs;
    private final Spools spools;
    private final Call call;
    private final List<SentFirst> listed;
    private final AtomicInteger count;

    ScriptSends(Sender sender, NeedsStep needs, Spools spools, Call call, List<SentFirst> listed) {
        this.sender = sender;
        this.needs = needs;
        this.spools = spools;
        this.call = call;
        this.listed = listed;
        count = call.steering().counter();
    }
    /** It has the caller's variables and cookies, and nothing else of its folders. */
    Tree send(Tree json) throws IOException {
        Steering steering = admit();
        Request request = ExchangeJson.apply(json, Request.of("GET", ""))
                .withAuth(ExchangeJson.auth(json.get("auth")))
                .withVariables(call.request().variables());
        if (call.request().options().likePostman()) {
            request = request.withOptions(request.options()
                    .with(RequestOption.LIKE_POSTMAN, List.of("true"))
                    .with(RequestOption.ENCODE_VARIABLES, List.of("false"))
                    .with(RequestOption.FOLLOW_REDIRECTS, List.of("true")));
        }
        RequestContext around = call.context();
        RequestContext context = new RequestContext(
                around.sources(),
                around.above(),
                around.below(),
                around.withoutEnvironment(),
                Inheritance.NONE,
                around.dotenv(),
                around.registry(),
                around.memory());
        return exchange(
                "a script's request",
                new Call(
                        new RequestSource(request, null, null, call.source().folder()),
                        request,
                        context,
                        call.settings(),
                        cancellation(),
                        call.waiting(),
                        steering));
    }

    Tree run(String name) throws IOException {
        Steering steering = admit();
        Path collection = call.context().inheritance().boundary();
        Path file = Optional.ofNullable(call.source().folder())
                .flatMap(saved -> new RequestNames(RequestFiles.under(List.of(collection))).find(collection, name))
                .filter(found -> FileErrors.realPath(found).startsWith(FileErrors.realPath(collection)))
                .orElseThrow(
                        () -> new Failure(Kind.SCRIPT, "No request of this collection is named " + name + ".", ""));
        return exchange(
                RequestDocument.nameOf(file),
                needs.callFor(RequestSource.read(file), call, call.waiting(), cancellation(), steering));
    }

    private Steering admit() {
        if (count.incrementAndGet() > MOST) {
            throw new Failure(Kind.SCRIPT, "The script went past the limit of " + MOST + " requests.", "");
        }
        if (call.steering().depth() >= DEEPEST) {
            throw new Failure(
                    Kind.SCRIPT, "Requests from scripts are nested past the limit of " + DEEPEST + " levels.", "");
        }
        return call.steering().below(count);
    }
    /** One of its own, since a timeout stops it too, and must not stop the caller. */
    private Cancellation cancellation() {
        Cancellation own = new Cancellation();
        call.cancellation().onStop(own::cancel);
        return own;
    }

    private Tree exchange(String name, Call inner) throws IOException {
        try (Spool body = spools.create()) {
            CheckedResponse sent = sender.send(inner, (head, stream) -> stream.copyTo(body));
            listed.addAll(sent.sentFirst());
            listed.add(SentFirst.of(name, inner.source().file(), sent));
            Problem cutShort = sent.response().cutShort();
            if (cutShort != null) {
                throw new Failure(cutShort);
            }
            try (Evidence evidence = new Evidence(sent.response(), body, spools)) {
                Map<String, @Nullable Object> json = ExchangeJson.of(sent.response());
                json.put("body", ExchangeJson.text(evidence.text()));
                return new Tree(json);
            }
        }
    }
}
