package dev.sello.problem;

import java.util.Optional;

/** A stretch of a text that is wrong, and why. */
public record Flaw(int start, int end, String message) {
    public boolean covers(int index) {
        return start <= index && index < end;
    }

    /** Where it stands after an edit. One that the edit touches is gone, since it may have been mended. */
    public Optional<Flaw> afterEdit(int position, int removed, int inserted) {
        if (position > end) {
            return Optional.of(this);
        }
        int shift = inserted - removed;
        return position + removed < start
                ? Optional.of(new Flaw(start + shift, end + shift, message))
                : Optional.empty();
    }
}
