package dev.sello.ui.scripts;

import static java.util.Objects.requireNonNull;

import dev.sello.http.Cancellation;
import dev.sello.problem.Failure;
import dev.sello.problem.Problem;
import dev.sello.script.ConsoleLine;
import dev.sello.script.FileScripts;
import dev.sello.script.ScriptPolicy;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** The window's policy for one send or run: it asks before scripts from elsewhere run, and keeps what they print. */
public final class AskingPolicy implements ScriptPolicy {
    private final ScriptTrust trust;
    private final Services services;
    private final @Nullable Path folder;
    private final UnaryOperator<Path> collections;
    private final Cancellation cancellation;
    private final ConsoleLog console = new ConsoleLog();
    private final Set<FileScripts> allowed = ConcurrentHashMap.newKeySet();

    /** @param folder where a request without a file belongs
     * @param cancellation takes the question away, and is cancelled if the question is */
    public AskingPolicy(
            ScriptTrust trust,
            @Nullable Path folder,
            SendSettings options,
            Cancellation cancellation,
            Services services) {
        this.trust = trust;
        this.folder = folder;
        this.collections = options.collections();
        this.cancellation = cancellation;
        this.services = services;
    }

    public ConsoleLog console() {
        return console;
    }

    /** Where a script failed, if that is what the problem is. Slow for a long script. */
    public Optional<ScriptLine> lineOf(Problem problem) {
        return allowed.stream()
                .flatMap(one -> ScriptLine.of(problem, one).stream())
                .findFirst();
    }

    @Override
    public void print(ConsoleLine line) {
        console.add(line);
    }

    @Override
    public boolean allows(List<FileScripts> scripts) {
        Map<Optional<ScriptTrust.Home>, List<FileScripts>> byHome = scripts.stream()
                .collect(Collectors.groupingBy(
                        one -> Optional.ofNullable(folderOf(one)).map(found -> ScriptTrust.Home.of(found, collections)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (!byHome.entrySet().stream().allMatch(group -> await(group.getKey(), group.getValue()))) {
            print(new ConsoleLine(
                    "warn", "Sent without scripts, as you chose. Settings > Security keeps the answers."));
            return false;
        }
        allowed.addAll(scripts);
        return true;
    }

    private @Nullable Path folderOf(FileScripts one) {
        return one.file() == null ? folder : one.file().getParent();
    }

    private boolean await(Optional<ScriptTrust.Home> home, List<FileScripts> scripts) {
        try {
            return cancellation.await(CompletableFuture.completedFuture(scripts)
                    .thenComposeAsync(asked -> decide(home, asked), Platform::runLater));
        } catch (ExecutionException e) {
            throw new Failure(Failure.problemOf(requireNonNull(e.getCause())));
        }
    }

    private CompletableFuture<Boolean> decide(Optional<ScriptTrust.Home> home, List<FileScripts> scripts) {
        List<FileScripts> foreign = scripts.stream()
                .filter(one -> !trust.isOwn(one.scripts(), folderOf(one)))
                .toList();
        Optional<Boolean> known = foreign.isEmpty() ? Optional.of(true) : home.flatMap(trust::answerFor);
        if (known.isPresent() || cancellation.isStopped()) {
            return CompletableFuture.completedFuture(known.orElse(false));
        }
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        Sheet sheet = TrustSheet.of(home, foreign, services, runs -> {
            home.ifPresent(found -> trust.answer(found.folder(), runs));
            if (home.isEmpty() && runs) {
                foreign.forEach(one -> trust.adopt(one.scripts()));
            }
            answer.complete(runs);
        });
        services.sheets().show(sheet).lifetime().onEnd(() -> {
            if (!answer.isDone()) {
                cancellation.cancel();
            }
        });
        cancellation.onStop(() -> Platform.runLater(sheet::close));
        return answer;
    }
}
