package dev.sello.content.jsonpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a path's segments and selectors. */
final class PathParser {
    /** Wider than the RFC's names, so that {@code $.a-b} and {@code $.@type} need no quotes. */
    private static final Pattern NAME = Pattern.compile("[^\\x00-\\x20.*\\[\\]()<>=!&|,'\"]+");

    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,15}");
    private static final long LARGEST_INDEX = (1L << 53) - 1;
    private final Cursor in;

    PathParser(Cursor in) {
        this.in = in;
    }

    SubQuery whole() {
        List<Segment> segments = new ArrayList<>();
        if (!in.take("$") && !in.take("@") && !in.seesOneOf("[")) {
            // The text reads as if it followed "$.", so a leading dot descends.
            boolean descends = in.take("..") || in.take(".");
            int start = in.position();
            Optional<PathFunction> function = function();
            if (function.isPresent() && !descends) {
                return ended(call(false, segments, function.get()));
            }
            in.backTo(start);
            segments.add(afterDot(descends));
        }
        return ended(rest(false, segments));
    }

    private SubQuery ended(SubQuery query) {
        if (!in.space().atEnd()) {
            throw in.expected("the end");
        }
        return query;
    }

    /** What follows {@code $} or {@code @}, added to the segments so far. */
    SubQuery rest(boolean relative, List<Segment> segments) {
        while (in.space().seesOneOf(".[")) {
            if (in.take("..")) {
                segments.add(afterDot(true));
                continue;
            }
            Optional<PathFunction> function = in.take(".") ? function() : Optional.empty();
            if (function.isPresent()) {
                return call(relative, segments, function.get());
            }
            segments.add(afterDot(false));
        }
        return new SubQuery(relative, segments, null, List.of());
    }

    private Optional<PathFunction> function() {
        int start = in.position();
        Optional<String> name = in.take(NAME);
        if (name.isPresent() && in.take("(")) {
            return Optional.of(
                    PathFunction.named(name.get()).orElseThrow(() -> in.expected("a known function", start)));
        }
        in.backTo(start);
        return Optional.empty();
    }

    private SubQuery call(boolean relative, List<Segment> segments, PathFunction function) {
        int start = in.position();
        List<Term.Value> arguments = in.listUntil(")", () -> new FilterParser(in).valueOrList());
        if (!function.takes(arguments.size())) {
            throw in.expected("another number of arguments", start);
        }
        return new SubQuery(relative, segments, function, arguments);
    }

    private Segment afterDot(boolean descends) {
        if (in.take("[")) {
            List<Selector> selectors = in.separated(",", this::selector);
            in.expect("]");
            return new Segment(selectors, descends);
        }
        Selector selector = in.take("*")
                ? new Selector.Wildcard()
                : new Selector.Name(in.take(NAME).orElseThrow(() -> in.expected("a name")));
        return new Segment(List.of(selector), descends);
    }

    private Selector selector() {
        if (in.seesOneOf("'\"")) {
            return new Selector.Name(in.quoted());
        }
        if (in.take("*")) {
            return new Selector.Wildcard();
        }
        if (in.take("?")) {
            return new Selector.Filter(new FilterParser(in).condition());
        }
        Long start = integer();
        if (in.space().take(":")) {
            Long end = integer();
            Long step = in.space().take(":") ? integer() : null;
            return new Selector.Slice(start, end, step == null ? 1 : step);
        }
        if (start == null) {
            throw in.expected("an index, a name in quotes, * or a filter");
        }
        return new Selector.Index(start);
    }

    private @Nullable Long integer() {
        int start = in.space().position();
        Long number = in.take(INTEGER).map(Long::valueOf).orElse(null);
        if (number != null && (number > LARGEST_INDEX || number < -LARGEST_INDEX)) {
            throw in.expected("a smaller number", start);
        }
        return number;
    }
}
