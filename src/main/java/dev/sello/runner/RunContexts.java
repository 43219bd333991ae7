package dev.sello.runner;

import dev.sello.send.RequestSource;
import dev.sello.send.context.ContextLoader;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The surroundings of a run's folders. Their files are read once, whatever the number of iterations. */
final class RunContexts {
    private static final int MOST_KEPT = 256;

    private final ContextLoader loader;
    private final Consumer<RequestContext> entered;
    private final Set<List<Path>> announced = new HashSet<>();
    private final Map<Path, RequestContext> byFolder = new HashMap<>();

    RunContexts(ContextLoader loader, Consumer<RequestContext> entered) {
        this.loader = loader;
        this.entered = entered;
    }

    synchronized RequestContext of(RequestSource source, SendSettings options) {
        Path folder = Objects.requireNonNull(source.folder());
        RequestContext known = byFolder.get(folder);
        if (known == null) {
            known = loader.load(folder, source.file(), options);
            if (byFolder.size() == MOST_KEPT) {
                byFolder.clear();
            }
            byFolder.put(folder, known);
            if (announced.add(known.sources().layers())) {
                entered.accept(known);
            }
        }
        return loader.again(known, options);
    }
}
