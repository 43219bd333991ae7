package dev.sello.request;

import java.util.Locale;

/**
 * The JavaScript that runs around a request.
 *
 * @param name what scripts call the request, where that is not its file's name
 */
public record Scripts(Api api, String before, String after, String name) {
    public static final Scripts NONE = new Scripts(Api.POSTMAN, "", "", "");

    /** The tool whose objects a script uses. */
    public enum Api {
        POSTMAN("Postman"),
        BRUNO("Bruno"),
        JETBRAINS("JetBrains");

        private final String title;

        Api(String title) {
            this.title = title;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** When a script runs. */
    public enum Phase {
        BEFORE,
        AFTER;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String source(Phase phase) {
        return phase == Phase.BEFORE ? before : after;
    }

    public boolean isEmpty() {
        return before.isBlank() && after.isBlank();
    }

    public Scripts with(Phase phase, String source) {
        return phase == Phase.BEFORE ? new Scripts(api, source, after, name) : new Scripts(api, before, source, name);
    }

    public Scripts withApi(Api newApi) {
        return new Scripts(newApi, before, after, name);
    }

    @Override
    public String toString() {
        return "Scripts[" + api + "]";
    }
}
