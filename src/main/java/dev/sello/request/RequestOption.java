package dev.sello.request;

/** A key of {@code [options]}. Its reading, writing, inheritance and place in the window follow from this line. */
public enum RequestOption {
    FOLLOW_REDIRECTS("follow-redirects", "Follow redirects", Shape.FLAG),
    MAX_REDIRECTS("max-redirects", "Most redirects", Shape.COUNT),
    TIMEOUT("timeout", "Timeout in seconds", Shape.SECONDS),
    ADD_CONTENT_TYPE("add-content-type", "Add the body's Content-Type", Shape.FLAG),
    COOKIES("cookies", "Keep cookies", Shape.FLAG),
    ENCODE_VARIABLES("encode-variables", "Encode variables in queries and JSON", Shape.FLAG),
    HTTP("http", "HTTP version", Shape.VERSION),
    LIKE_POSTMAN("like-postman", "Send as Postman does", Shape.FLAG),
    POSTMAN_GLOBALS("postman-globals", "Variables that are Postman globals", Shape.WORDS),
    NEEDS("needs", "Send first", Shape.PATHS),
    OPENAPI("openapi", "OpenAPI document", Shape.PATH),
    RETRY("retry", "Retries until the checks pass", Shape.COUNT),
    RETRY_DELAY("retry-delay-ms", "Milliseconds before a retry", Shape.COUNT),
    TAGS("tags", "Tags", Shape.WORDS),
    SKIP("skip", "Skip in runs", Shape.FLAG);

    public static final int DEFAULT_RETRY_MILLIS = 500;

    /** What an option holds. */
    public enum Shape {
        FLAG("true|false", "true or false"),
        COUNT("0|[1-9][0-9]{0,8}", "a whole number"),
        SECONDS("(0|[1-9][0-9]{0,8})(\\.[0-9]{1,3})?", "a number of seconds"),
        VERSION("1\\.1|2", "\"1.1\" or \"2\""),
        /** Relative to the file that names it. */
        PATH("[^\\x00]+", "a path"),
        /** Each is relative to the file that names it. */
        PATHS("[^\\x00]+", "a list of paths"),
        /** They add up through folders. A comma would split one on the command line. */
        WORDS("[^,\\s\\p{Cntrl}]+", "words without spaces or commas");

        private final String valid;
        private final String expected;

        Shape(String valid, String expected) {
            this.valid = valid;
            this.expected = expected;
        }

        public boolean accepts(String value) {
            return value.matches(valid);
        }

        public String expected() {
            return expected;
        }

        public boolean isList() {
            return this == PATHS || this == WORDS;
        }
    }

    private final String key;
    private final String label;
    private final Shape shape;

    RequestOption(String key, String label, Shape shape) {
        this.key = key;
        this.label = label;
        this.shape = shape;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Shape shape() {
        return shape;
    }
}
