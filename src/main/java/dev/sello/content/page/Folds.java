package dev.sello.content.page;

import dev.sello.content.Job;
import dev.sello.content.Syntax;
import dev.sello.platform.bytes.Bytes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which nodes of a text are folded: a level and the exceptions to it, so that it is small for any text. Immutable. */
public final class Folds {
    /** For a text that cannot be folded. */
    public static final Folds NONE = new Folds(null, 0, Set.of());

    private final @Nullable Outline outline;
    private final int level;
    private final Set<Long> exceptions;

    private Folds(@Nullable Outline outline, int level, Set<Long> exceptions) {
        this.outline = outline;
        this.level = level;
        this.exceptions = exceptions;
    }

    public static boolean suit(Syntax syntax) {
        return syntax == Syntax.JSON || syntax == Syntax.XML;
    }

    /** A complete text with nothing folded. It is not read until something is, and the job stops that reading. */
    public static Folds of(Bytes text, Syntax syntax, Job job) {
        return suit(syntax) ? new Folds(new Outline(text, syntax, job), 0, Set.of()) : NONE;
    }

    public boolean possible() {
        return outline != null;
    }

    public boolean isEmpty() {
        return level == 0 && exceptions.isEmpty();
    }

    /** Level 1 leaves only the outermost node open, and level 0 unfolds all. */
    public Folds toLevel(int newLevel) {
        return new Folds(outline, newLevel, Set.of());
    }

    /** Folds or unfolds the node with this {@link Row#head()}. */
    public Folds toggled(long head) {
        Set<Long> changed = new HashSet<>(exceptions);
        if (!changed.remove(head)) {
            changed.add(head);
        }
        return new Folds(outline, level, changed);
    }

    /** Unfolds what hides a position, and nothing else. This may read the text. */
    public Folds showing(long position) {
        Folds result = this;
        for (Fold fold : allHiding(position)) {
            result = result.toggled(fold.head());
        }
        return result;
    }

    Optional<Fold> hiding(long position) {
        return allHiding(position).stream().findFirst();
    }

    private List<Fold> allHiding(long position) {
        return outline == null || isEmpty()
                ? List.of()
                : outline.hiding(
                        position, node -> (level > 0 && node.depth >= level) != exceptions.contains(node.opener + 1));
    }
}
