package dev.sello.problem;

/** The kinds of problem that have their own wording. */
public enum Kind {
    FILE("Cannot use this file", false),
    REQUEST_FILE("This request file is broken", false),
    DAMAGED("Stored data is damaged", false),
    LOCKED("The registry is locked", false),
    NOT_FOUND("Not found", false),
    USAGE("Cannot do that", false),
    VARIABLE("A variable cannot be resolved", false),
    DOTENV_OFF("A variable is not defined", false),
    PASSWORD("Cannot unlock", false),
    URL("The URL is not valid", false),
    HEADER("A header cannot be sent", false),
    CHECK("A check is not valid", false),
    UNCAPTURED("An earlier request failed", false),
    NEEDS("A needed request cannot be sent", false),
    SCRIPT("A script failed", false),
    SKIPPED("A script skipped this request", false),
    BODY("The body cannot be sent", false),
    NETWORK_SETTING("A network setting is not valid", false),
    UNKNOWN_HOST("Unknown host", true),
    REFUSED("Connection refused", true),
    CONNECTION("The connection failed", true),
    PROXY("The proxy failed", true),
    CERTIFICATE("The certificate is not trusted", true),
    TLS("The secure connection failed", true),
    TIMEOUT("The request timed out", true),
    OAUTH("No OAuth 2 token", true),
    REDIRECT("Cannot follow the redirect", true),
    TOO_LARGE("The response is too large", true),
    CANCELLED("Cancelled", true);

    private final String title;
    private final boolean duringExchange;

    Kind(String title, boolean duringExchange) {
        this.title = title;
        this.duringExchange = duringExchange;
    }

    public String title() {
        return title;
    }

    /** False for bad input, for which nothing was sent. */
    public boolean duringExchange() {
        return duringExchange;
    }
}
