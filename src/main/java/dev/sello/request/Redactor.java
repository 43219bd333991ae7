package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Hides known secrets, plain or encoded, in text that came from elsewhere: a redirect, a response, an error. */
public final class Redactor {
    public static final Redactor NONE = new Redactor(Map.of());

    /** A shorter secret such as {@code 1} is hidden only where it stands alone, or all text would be riddled. */
    private static final int DISTINCTIVE_LENGTH = 6;

    private final Map<String, String> labels;

    /** Takes each secret with the placeholder or mask that stands for it. */
    public Redactor(Map<String, String> labels) {
        this.labels = Map.copyOf(labels);
    }

    public Redactor and(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(more);
        all.putAll(labels);
        return new Redactor(all);
    }

    public String redact(String text) {
        // Matches are collected first, so that one secret is never found inside another's label.
        TreeMap<Integer, Match> matches = new TreeMap<>();
        labels.forEach((secret, label) -> {
            for (String form : forms(secret)) {
                for (int at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length())) {
                    int end = at + form.length();
                    if (secret.length() >= DISTINCTIVE_LENGTH || standsAlone(text, at, end)) {
                        matches.merge(at, new Match(end, label), (a, b) -> a.end() >= b.end() ? a : b);
                    }
                }
            }
        });
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Map.Entry<Integer, Match> match : matches.entrySet()) {
            if (match.getKey() >= done) {
                out.append(text, done, match.getKey()).append(match.getValue().label());
            }
            done = Math.max(done, match.getValue().end());
        }
        return out.append(text, done, text.length()).toString();
    }

    private static boolean standsAlone(String text, int start, int end) {
        return (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)))
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    }

    private static Set<String> forms(String secret) {
        if (secret.isBlank()) {
            return Set.of();
        }
        String json = JsonText.escape(secret);
        String percent = Percent.component(secret);
        byte[] bytes = secret.getBytes(UTF_8);
        Set<String> forms = new HashSet<>(List.of(
                secret,
                secret.strip(),
                json,
                json.replace("/", "\\/"),
                JsonText.escapeToAscii(secret),
                percent,
                percent.replace("%20", "+"),
                Percent.lowerCased(percent),
                Percent.form(secret),
                Percent.queryValue(secret),
                Percent.url(secret),
                secret.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")));
        if (secret.length() >= DISTINCTIVE_LENGTH) {
            forms.add(Base64.getEncoder().encodeToString(bytes));
            forms.add(Base64.getEncoder().withoutPadding().encodeToString(bytes));
            forms.add(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
        }
        return forms;
    }

    private record Match(int end, String label) {}

    @Override
    public String toString() {
        return "Redactor[" + labels.size() + " secrets]";
    }
}
