package dev.sello.ui.text;

import dev.sello.ui.fields.Completion;
import java.util.List;

/** Finds what may stand at the caret. It is called off the FX thread. */
@FunctionalInterface
public interface Suggester {
    /** @param asked whether the user asked for the list, and did not only type */
    List<Completion.Suggestion> at(String text, int caret, boolean asked);
}
