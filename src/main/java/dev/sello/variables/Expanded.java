package dev.sello.variables;

import dev.sello.request.Field;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text with its variables filled in, and where in it the secrets are. */
record Expanded(String text, List<Secret> secrets) {
    private static final Pattern ORIGIN = Pattern.compile("\\s*+(?:[A-Za-z][A-Za-z0-9+.-]*+://)?([^/?#]*@)?[^/?#]*+");

    /** A range of the text, with the placeholder that it came from. */
    record Secret(int start, int end, String label) {}

    String shown() {
        return shown(0, text.length());
    }

    /** Scheme, host and port are shown even if they came from a secret, so the user knows where a request went. */
    String shownAsUrl() {
        Matcher origin = ORIGIN.matcher(text);
        if (!origin.lookingAt()) {
            return shown();
        }
        String start = origin.group(1) == null
                ? origin.group()
                : text.substring(0, origin.start(1)) + text.substring(origin.end(1), origin.end());
        return start + shown(origin.end(), text.length());
    }

    private String shown(int from, int to) {
        StringBuilder out = new StringBuilder();
        int done = from;
        for (Secret secret : secrets) {
            if (secret.start() >= from) {
                out.append(text, done, secret.start()).append(secret.label());
                done = secret.end();
            } else if (secret.end() > from) {
                out.append('/').append(secret.end() - from > 1 ? Field.MASK : "");
                done = secret.end();
            }
        }
        return out.append(text, done, to).toString();
    }

    @Override
    public String toString() {
        return shown();
    }
}
