package dev.sello.send;

import dev.sello.cartero.RequestDocument;
import dev.sello.http.Cancellation;
import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.RequestOption;
import dev.sello.send.context.ContextLoader;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.CookiesAndCaptures;
import dev.sello.send.context.PassedRequests;
import dev.sello.send.context.SendSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends the requests that this one needs, unless they have passed already. */
final class NeedsStep {
    private static final int UNAUTHORIZED = 401;

    private final ContextLoader contexts;
    private final Sender sender;

    NeedsStep(ContextLoader contexts, Sender sender) {
        this.contexts = contexts;
        this.sender = sender;
    }

    List<SentFirst> run(Call call) throws IOException {
        List<SentFirst> sent = new ArrayList<>();
        boolean inherited = !call.source().request().options().values().containsKey(RequestOption.NEEDS);
        for (String path : call.request().options().list(RequestOption.NEEDS)) {
            Path file = find(call, path);
            // What a folder needs is not needed again by the requests that it sends in turn.

            if (inherited && call.waiting().contains(file)) {
                continue;
            }
            List<Path> waiting = Stream.concat(
                            call.waiting().stream(),
                            Stream.ofNullable(call.source().file()).map(FileErrors::realPath))
                    .toList();
            refuseCycle(waiting, file, path);
            RequestSource needed = RequestSource.read(file);
            if (!hasPassed(needed, file, call.context().memory())) {
                CheckedResponse response;
                try {
                    response = sender.send(
                            callFor(
                                    needed,
                                    call,
                                    waiting,
                                    call.cancellation(),
                                    call.steering().beside()),
                            (head, body) -> body.copyTo(OutputStream.nullOutputStream()));
                } catch (Failure failure) {
                    if (failure.problem().kind() == Kind.SKIPPED) {
                        continue;
                    }
                    throw failure;
                }
                sent.addAll(response.sentFirst());
                sent.add(SentFirst.of(RequestDocument.nameOf(file), file, response));
                requirePassed(response, file);
            }
        }
        return sent;
    }

    static void note(Call call, CheckedResponse response) {
        PassedRequests passed = call.context().memory().passed();
        Path file = call.source().file();
        if (response.response().head().status() == UNAUTHORIZED) {
            passed.forget();
        } else if (file != null) {
            passed.note(file, response.passed());
        }
    }

    /** Captures that were cleared have to be fetched again. */
    private static boolean hasPassed(RequestSource needed, Path file, CookiesAndCaptures memory) {
        return memory.passed().contains(file)
                && needed.request().checks().captures().stream()
                        .allMatch(capture -> memory.captures().containsKey(capture.name()));
    }

    /** In the caller's environment, and with its cookies and captures, whichever folder it is in. */
    Call callFor(RequestSource needed, Call call, List<Path> waiting, Cancellation cancellation, Steering steering) {
        ContextSources sources = call.context().sources();
        SendSettings settings = call.settings()
                .withEnvironments(project -> sources.environment())
                .withCollections(folder -> sources.revision().collection());
        return new Call(
                needed,
                needed.request(),
                contexts.load(needed.folder(), needed.file(), settings),
                settings,
                cancellation,
                waiting,
                steering);
    }

    private static Path find(Call call, String path) {
        Path folder = call.source().folder();
        if (folder == null) {
            throw refusal(path, "Only a request in a folder can need " + path + ".", "Save the request first.");
        }
        Path file = FileErrors.realPath(folder.resolve(path));
        if (!file.startsWith(FileErrors.realPath(call.context().inheritance().boundary()))) {
            throw refusal(
                    path,
                    "The needed request " + path + " is outside this request's folders.",
                    "Put a sello.toml into a folder that holds both.");
        }
        if (!Files.isRegularFile(file) || !RequestDocument.isRequestFile(file)) {
            throw refusal(
                    path,
                    "The needed request " + path + " does not exist.",
                    "Name a .cartero file, relative to the file that needs it.");
        }
        return file;
    }

    private static void refuseCycle(List<Path> waiting, Path file, String path) {
        if (waiting.contains(file)) {
            String cycle = Stream.concat(waiting.stream().skip(waiting.indexOf(file)), Stream.of(file))
                    .map(RequestDocument::nameOf)
                    .collect(Collectors.joining(" -> "));
            throw refusal(
                    path, "Requests need each other in a cycle: " + cycle + ".", "Remove one of them from needs.");
        }
    }

    private static Failure refusal(String path, String message, String hint) {
        return new Failure(new Problem(Kind.NEEDS, message, hint).about(path));
    }

    private static void requirePassed(CheckedResponse response, Path file) {
        Problem cutShort = response.response().cutShort();
        if (cutShort != null) {
            throw new Failure(cutShort.orAt(Place.of(file)));
        }
        response.checks().stream().filter(check -> !check.passed()).findFirst().ifPresent(check -> {
            throw new Failure(
                    Kind.UNCAPTURED,
                    Place.of(file),
                    "The needed request " + RequestDocument.nameOf(file) + " failed ("
                            + response.response().head().statusText() + "): " + check.describe() + ".",
                    "This request was not sent.");
        });
    }
}
