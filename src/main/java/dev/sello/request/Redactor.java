package dev.sello.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Hides known secrets in text that came from elsewhere: a response, a redirect, an error. It decodes before it compares. */
public final class Redactor {
    public static final Redactor NONE = new Redactor(Map.of());

    /** A shorter secret is hidden only where it stands alone, or all text would be riddled. */
    public static final int DISTINCTIVE_LENGTH = 6;

    /** A shorter value, such as {@code 7}, turns up by chance more often than as the secret. */
    private static final int RECOGNISABLE_LENGTH = 4;

    private final Map<String, String> labels;

    private record Match(int end, String label) {}

    /** Takes each secret with the placeholder or mask that stands for it. */
    public Redactor(Map<String, String> labels) {
        this.labels = Map.copyOf(labels);
    }

    public Redactor and(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(more);
        all.putAll(labels);
        return new Redactor(all);
    }

    /** Gives each secret, then what stands for it. */
    public void forEach(BiConsumer<String, String> action) {
        labels.forEach(action);
    }

    /** For a server's text that is stored or reported. It also hides the values of fields named like credentials. */
    public String redactAnswer(String text) {
        return SecretNames.hideInText(redactKnown(text));
    }

    /** For text that is the request's own or is made from it, where even a very short value is no coincidence. */
    public String redact(String text) {
        return redact(text, 1);
    }

    private String redact(String text, int shortest) {
        if (labels.isEmpty()) {
            return text;
        }
        // Matches are collected first, so that one secret is never found inside another's label.
        TreeMap<Integer, Match> matches = new TreeMap<>();
        for (Unescaped reading : Unescaped.readingsOf(text)) {
            String folded = fold(reading.text());
            labels.forEach((secret, label) -> {
                for (String form : secret.length() < shortest ? Set.<String>of() : forms(secret)) {
                    for (int at = folded.indexOf(form); at >= 0; at = folded.indexOf(form, at + form.length())) {
                        int end = at + form.length();
                        if (secret.length() >= DISTINCTIVE_LENGTH || standsAlone(folded, at, end)) {
                            matches.merge(
                                    reading.originalIndex(at),
                                    new Match(reading.originalIndex(end), label),
                                    (a, b) -> a.end() >= b.end() ? a : b);
                        }
                    }
                }
            });
        }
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

    /** Forms write a space as a plus, and careless servers read any plus as a space. */
    private static String fold(String text) {
        return text.replace('+', ' ');
    }

    private static boolean standsAlone(String text, int start, int end) {
        return (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)))
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    }

    /** The spellings that no escape accounts for. */
    private static Set<String> forms(String secret) {
        byte[] bytes = secret.getBytes(UTF_8);
        List<String> forms =
                new ArrayList<>(List.of(secret, secret.strip(), Percent.decode(secret), new String(bytes, ISO_8859_1)));
        if (secret.length() >= DISTINCTIVE_LENGTH) {
            for (Base64.Encoder encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
                forms.add(encoder.encodeToString(bytes));
                forms.add(encoder.withoutPadding().encodeToString(bytes));
                IntStream.range(0, 3).forEach(shift -> forms.add(withinBase64(bytes, shift, encoder)));
            }
        }
        Set<String> folded = new HashSet<>();
        forms.stream().filter(form -> !form.isBlank()).forEach(form -> folded.add(fold(form)));
        return folded;
    }

    /** The characters that depend on these bytes alone, when they start that far into a group of three. */
    private static String withinBase64(byte[] bytes, int shift, Base64.Encoder encoder) {
        byte[] shifted = new byte[shift + bytes.length];
        System.arraycopy(bytes, 0, shifted, shift, bytes.length);
        return encoder.encodeToString(shifted).substring((shift * 8 + 5) / 6, shifted.length * 8 / 6);
    }

    @Override
    public String toString() {
        return "Redactor[" + labels.size() + " secrets]";
    }

    /** For a message that quotes a server. */
    public String redactKnown(String text) {
        return redact(text, RECOGNISABLE_LENGTH);
    }
}
