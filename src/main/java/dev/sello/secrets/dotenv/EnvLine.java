package dev.sello.secrets.dotenv;

/** A stretch of a {@code .env} file. Joined, the raw texts of all lines are the file. */
public sealed interface EnvLine {
    String raw();

    /** A blank line, a comment, or a line that could not be read. */
    record Other(String raw) implements EnvLine {
        @Override
        public String toString() {
            return "Other";
        }
    }

    /**
     * {@code KEY=value}, which may span lines.
     *
     * @param head everything up to and including the equals sign
     * @param rightSide everything after it but the last line end
     */
    record Entry(String key, int line, String head, String rightSide, String lineEnd, EnvValue value)
            implements EnvLine {
        @Override
        public String raw() {
            return head + rightSide + lineEnd;
        }

        /** The right-hand side with another value, already quoted, and the same spacing and comment. */
        public String rightSideWith(String quoted) {
            return rightSide.substring(0, value.start()) + quoted + afterValue();
        }

        /** The space and comment that follow the value. */
        public String afterValue() {
            String rest = rightSide.substring(value.end());
            return rest.startsWith("#") ? " " + rest : rest;
        }

        @Override
        public String toString() {
            return key + " at line " + line;
        }
    }
}
