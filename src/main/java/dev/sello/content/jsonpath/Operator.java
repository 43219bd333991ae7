package dev.sello.content.jsonpath;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compares two values in a filter, of which either may be missing. A spelling comes before any that it starts with. */
enum Operator {
    IDENTICAL("==="),
    NOT_IDENTICAL("!=="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    AT_MOST("<="),
    AT_LEAST(">="),
    LESS("<"),
    GREATER(">"),
    IN("in"),
    NOT_IN("nin"),
    SUBSET_OF("subsetof"),
    ANY_OF("anyof"),
    NONE_OF("noneof"),
    ALL("all"),
    CONTAINS("contains"),
    SIZE("size"),
    EMPTY("empty");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    String spelling() {
        return spelling;
    }

    /** The words come from the Jayway dialect, and also take a list of matches. */
    boolean isWord() {
        return Character.isLetter(spelling.charAt(0));
    }

    boolean holds(@Nullable JsonValue left, @Nullable JsonValue right, Patience patience) {
        if (left == null || right == null) {
            return switch (this) {
                case EQUAL, IDENTICAL, AT_MOST, AT_LEAST -> left == null && right == null;
                case NOT_EQUAL, NOT_IDENTICAL -> left != null || right != null;
                default -> this == NOT_IN;
            };
        }
        boolean lists = left.type() == JsonValue.Type.ARRAY && right.type() == JsonValue.Type.ARRAY;
        return switch (this) {
            case EQUAL, IDENTICAL -> left.sameAs(right);
            case NOT_EQUAL, NOT_IDENTICAL -> !left.sameAs(right);
            case LESS -> less(left, right);
            case GREATER -> less(right, left);
            case AT_MOST -> less(left, right) || left.sameAs(right);
            case AT_LEAST -> less(right, left) || left.sameAs(right);
            case IN -> has(right, left, patience);
            case NOT_IN -> !has(right, left, patience);
            case SUBSET_OF -> lists && left.items().stream().allMatch(item -> has(right, item, patience));
            case ANY_OF -> lists && left.items().stream().anyMatch(item -> has(right, item, patience));
            case NONE_OF -> lists && left.items().stream().noneMatch(item -> has(right, item, patience));
            case ALL -> lists && right.items().stream().allMatch(item -> has(left, item, patience));
            case CONTAINS ->
                both(JsonValue.Type.STRING, left, right)
                        ? left.text().contains(right.text())
                        : has(left, right, patience);
            case SIZE ->
                left.length().map(JsonValue::ofNumber).filter(right::sameAs).isPresent();
            case EMPTY ->
                left.length()
                        .filter(length -> right.json().equals(Boolean.toString(length == 0)))
                        .isPresent();
        };
    }

    private static boolean has(JsonValue list, JsonValue item, Patience patience) {
        for (JsonValue candidate : list.items()) {
            patience.step();
            if (candidate.sameAs(item)) {
                return true;
            }
        }
        return false;
    }

    private static boolean both(JsonValue.Type type, JsonValue left, JsonValue right) {
        return left.type() == type && right.type() == type;
    }

    private static boolean less(JsonValue left, JsonValue right) {
        if (both(JsonValue.Type.NUMBER, left, right)) {
            return left.number().compareTo(right.number()) < 0;
        }
        return both(JsonValue.Type.STRING, left, right)
                && Arrays.compare(
                                left.text().codePoints().toArray(),
                                right.text().codePoints().toArray())
                        < 0;
    }
}
