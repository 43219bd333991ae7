package dev.sello.secrets.dotenv;

/**
 * A parsed right-hand side, before {@code ${NAME}} is expanded.
 *
 * @param literal true if quoted so that nothing in it expands
 * @param start where the value, with its quotes, starts in the right-hand side
 * @param end where it ends; the rest is space and comment
 */
public record EnvValue(String text, boolean literal, int start, int end) {
    @Override
    public String toString() {
        return "EnvValue[" + start + ".." + end + "]";
    }
}
