package dev.sello.variables;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.files.Resources;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes names, addresses and the like from the patterns in {@code made-up.txt}. */
final class WordLists {
    private static final Pattern MARK = Pattern.compile("<(\\w+)>|\\\\.|[#!^~]");
    private static final Map<String, List<String>> CHOICES = Resources.text("made-up.txt")
            .lines()
            .filter(line -> !line.startsWith(";"))
            .map(line -> line.split(" ", 2))
            .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> List.of(parts[1].split("\\|", -1))));
    // Some of the values become passwords.
    private static final SecureRandom RANDOM = new SecureRandom();

    private WordLists() {}

    static Optional<Supplier<String>> find(String name) {
        return CHOICES.containsKey(name) ? Optional.of(() -> make(name)) : Optional.empty();
    }

    private static String make(String name) {
        List<String> choices = requireNonNull(CHOICES.get(name), name);
        return MARK.matcher(choices.get(RANDOM.nextInt(choices.size())))
                .replaceAll(mark -> Matcher.quoteReplacement(
                        switch (mark.group()) {
                            case "#" -> digit(0, 10);
                            case "!" -> digit(1, 10);
                            case "^" -> digit(0, 16);
                            case "~" -> digit(0, 36);
                            case "\\#" -> "#";
                            case "\\n" -> "\n";
                            default -> make(mark.group(1));
                        }));
    }

    private static String digit(int from, int radix) {
        return Integer.toString(RANDOM.nextInt(from, radix), radix);
    }
}
