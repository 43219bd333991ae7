package dev.sello.content.jsonpath;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Picks children of one value. */
sealed interface Selector {
    void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found);

    record Name(String name) implements Selector {
        @Override
        public void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found) {
            Optional.ofNullable(parent.members().get(name)).ifPresent(found);
        }
    }

    record Wildcard() implements Selector {
        @Override
        public void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found) {
            parent.children().forEach(found);
        }
    }

    record Index(long index) implements Selector {
        @Override
        public void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found) {
            of(parent).ifPresent(found);
        }

        Optional<JsonValue> of(JsonValue parent) {
            List<JsonValue> items = parent.items();
            long at = index < 0 ? items.size() + index : index;
            return at >= 0 && at < items.size() ? Optional.of(items.get((int) at)) : Optional.empty();
        }
    }

    record Slice(@Nullable Long start, @Nullable Long end, long step) implements Selector {
        @Override
        public void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found) {
            List<JsonValue> items = parent.items();
            int size = items.size();
            if (step > 0) {
                long stop = end == null ? size : bound(end, size, 0);
                for (long i = start == null ? 0 : bound(start, size, 0); i < stop; i += step) {
                    found.accept(items.get((int) i));
                }
            } else if (step < 0) {
                long stop = end == null ? -1 : bound(end, size, -1);
                for (long i = start == null ? size - 1L : bound(start, size, -1); i > stop; i += step) {
                    found.accept(items.get((int) i));
                }
            }
        }

        private static long bound(long index, long size, long lowest) {
            return Math.max(lowest, Math.min(index < 0 ? size + index : index, size + lowest));
        }
    }

    record Filter(Term.Condition condition) implements Selector {
        @Override
        public void select(JsonValue parent, Evaluation evaluation, Consumer<JsonValue> found) {
            for (JsonValue child : parent.children()) {
                evaluation.patience().step();
                if (condition.holds(child, evaluation)) {
                    found.accept(child);
                }
            }
        }
    }
}
