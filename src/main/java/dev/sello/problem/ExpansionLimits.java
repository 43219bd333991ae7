package dev.sello.problem;

/** How far variables may expand, in requests and in {@code .env} files alike. */
public final class ExpansionLimits {
    public static final int MAX_DEPTH = 16;
    public static final int MAX_LENGTH = 64 << 20;

    private ExpansionLimits() {}

    public static Problem tooDeep(String name) {
        return new Problem(
                        Kind.VARIABLE,
                        "The variable " + name + " is nested deeper than the limit of " + MAX_DEPTH + " levels.",
                        "Shorten the chain of variables.")
                .about(name);
    }

    public static Problem tooLong(String name) {
        return new Problem(
                        Kind.VARIABLE,
                        "With the variable " + name + " the text grows past the limit of 64 MiB.",
                        "Check for variables that repeat each other.")
                .about(name);
    }
}
