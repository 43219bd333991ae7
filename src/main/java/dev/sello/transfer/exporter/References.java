package dev.sello.transfer.exporter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Stands in for secrets with markers, which each language then turns into a read of an environment variable. */
final class References {
    private final String prefix =
            "SELLOREF" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "x";
    private final Pattern pattern = Pattern.compile(prefix + "([0-9]+)(\"|\\\\\"|%22)");
    private final List<String> names = new ArrayList<>();

    /** What the value must go through where it lands. */
    enum Encoding {
        NONE,
        JSON,
        PERCENT
    }

    /** The marker ends in a quote, and what becomes of that tells how a value there would have been encoded. */
    String marker(String variable) {
        String name = variable.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^([0-9]|$)", "_$1");
        if (!names.contains(name)) {
            names.add(name);
        }
        return prefix + names.indexOf(name) + '"';
    }

    /** For a secret that has no name of its own. */
    String fresh(String hint) {
        String base = hint.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_]", "_");
        String name = base;
        for (int n = 2; names.contains(name); n++) {
            name = base + "_" + n;
        }
        return marker(name);
    }

    List<String> names() {
        return names;
    }

    boolean isIn(String text) {
        return text.contains(prefix);
    }

    boolean starts(String text) {
        return text.startsWith(prefix);
    }

    /** The text's pieces, each written by one of the two functions. There is at least one. */
    List<String> render(String text, UnaryOperator<String> literal, BiFunction<String, Encoding, String> reference) {
        List<String> pieces = new ArrayList<>();
        Matcher marker = pattern.matcher(text);
        int done = 0;
        while (marker.find()) {
            if (marker.start() > done) {
                pieces.add(literal.apply(text.substring(done, marker.start())));
            }
            pieces.add(reference.apply(
                    names.get(Integer.parseInt(marker.group(1))),
                    Encoding.values()[marker.group(2).length() - 1]));
            done = marker.end();
        }
        if (done < text.length() || pieces.isEmpty()) {
            pieces.add(literal.apply(text.substring(done)));
        }
        return pieces;
    }

    /** Changes the text around the markers. */
    String around(String text, UnaryOperator<String> change) {
        return String.join(
                "",
                render(
                        text,
                        change,
                        (name, encoding) -> marker(name).replace("\"", encoding == Encoding.PERCENT ? "%22" : "\"")));
    }
}
