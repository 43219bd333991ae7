package dev.sello.send;

import dev.sello.platform.text.Tree;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where the scripts of one send want a run to go next, and how deep in other scripts' requests that send is. */
public final class Steering {
    private final int depth;
    private final @Nullable AtomicInteger sent;
    private @Nullable String next;
    private boolean stops;
    private String shownNext = "";
    private int tries;

    Steering() {
        this(0, null);
    }

    private Steering(int depth, @Nullable AtomicInteger sent) {
        this.depth = depth;
        this.sent = sent;
    }

    public Optional<String> next() {
        return Optional.ofNullable(next);
    }

    public String shownNext() {
        return shownNext;
    }

    public boolean stops() {
        return stops;
    }
    /** The last script that chooses wins. The name is masked, since an error may quote it. */
    void follow(Tree result, UnaryOperator<String> mask) {
        if (result.get("stop").isTrue()) {
            stops = true;
        } else if (result.get("next").isPresent()) {
            stops = false;
            next = result.text("next");
            shownNext = mask.apply(next);
        }
    }

    /** How often the request was tried. */
    public int tries() {
        return tries;
    }

    /** Only the last try's scripts steer. */
    void beginTry() {
        tries++;
        next = null;
        stops = false;
    }

    int depth() {
        return depth;
    }
    /** A script's requests count against the outermost script, or nesting would multiply the limit. */
    AtomicInteger counter() {
        return sent == null ? new AtomicInteger() : sent;
    }

    Steering below(AtomicInteger counter) {
        return new Steering(depth + 1, counter);
    }

    Steering beside() {
        return new Steering(depth, sent);
    }
}
