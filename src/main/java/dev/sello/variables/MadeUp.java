package dev.sello.variables;

import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Placeholder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The made-up values of Postman, Bruno and {@code .http} files, by the text between the braces. */
final class MadeUp {
    private static final Pattern CALL = Pattern.compile("([^\\s(]+)\\s*(?:\\((.*)\\)|(.*))");
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int MAX_LENGTH = 10_000;
    private static final long DAY = 86_400;

    private MadeUp() {}

    /** Bad arguments fail when the value is asked for. */
    static Optional<Supplier<String>> find(String text) {
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            return Optional.empty();
        }
        String name = call.group(1);
        String arguments = requireNonNullElse(call.group(2), requireNonNullElse(call.group(3), ""))
                .strip();
        return form(name, arguments).map(form -> () -> {
            try {
                return form.value().get();
            } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
                throw new Failure(new Problem(
                                Kind.VARIABLE,
                                "The arguments of " + Placeholder.of(text) + " are not valid.",
                                "Write it like " + Placeholder.of(name + form.example()) + ".")
                        .about(text));
            }
        });
    }

    /** Tries the value once, so that bad arguments show as an undefined name. */
    static Optional<Supplier<String>> findValid(String text) {
        try {
            return find(text).filter(value -> value.get() != null);
        } catch (Failure badArguments) {
            return Optional.empty();
        }
    }

    /** A way to make a value, with arguments that it would accept. */
    private record Form(String example, Supplier<String> value) {}

    private static Optional<Form> form(String name, String arguments) {
        return Optional.ofNullable(
                switch (name) {
                    case "$randomInt" -> new Form(" 1 9", () -> integer(arguments));
                    case "$random.integer" -> new Form("(1, 9)", () -> integer(arguments));
                    case "$random.float" -> new Form("(1, 9)", () -> decimal(arguments));
                    case "$random.alphabetic" -> new Form("(8)", () -> characters(LETTERS, arguments));
                    case "$random.alphanumeric" ->
                        new Form("(8)", () -> characters(LETTERS + "0123456789_", arguments));
                    case "$random.hexadecimal" -> new Form("(8)", () -> characters("0123456789abcdef", arguments));
                    case "$timestamp" ->
                        new Form(
                                " -1 d",
                                () -> Long.toString(Moments.shifted(ZonedDateTime.now(ZoneOffset.UTC), arguments)
                                        .toEpochSecond()));
                    case "$datetime" ->
                        new Form(
                                " iso8601 -1 d",
                                () -> Moments.text(ZonedDateTime.now(ZoneOffset.UTC), arguments, false));
                    case "$localDatetime" ->
                        new Form(
                                " iso8601 -1 d",
                                () -> Moments.text(ZonedDateTime.now(ZoneId.systemDefault()), arguments, true));
                    default ->
                        arguments.isEmpty()
                                ? plain(name).map(value -> new Form("", value)).orElse(null)
                                : null;
                });
    }

    private static Optional<Supplier<String>> plain(String name) {
        return switch (name) {
            case "$guid", "$randomUUID", "$random.uuid" ->
                Optional.of(() -> UUID.randomUUID().toString());
            case "$random.email" -> WordLists.find("Email");
            case "$randomDatePast" -> Optional.of(() -> date(-365 * DAY, -1));
            case "$randomDateRecent" -> Optional.of(() -> date(-DAY, -1));
            case "$randomDateFuture" -> Optional.of(() -> date(60, 365 * DAY));
            case "$randomBankAccountIban" -> Optional.of(MadeUp::iban);
            default ->
                name.startsWith("$random") ? WordLists.find(name.substring("$random".length())) : Optional.empty();
        };
    }

    private static String[] bounds(String arguments) {
        String[] bounds = (arguments.isEmpty() ? "0 1000" : arguments).split("\\s*,\\s*|\\s+", -1);
        if (bounds.length != 2) {
            throw new IllegalArgumentException("not two bounds");
        }
        return bounds;
    }

    private static String integer(String arguments) {
        String[] bounds = bounds(arguments);
        return Long.toString(
                ThreadLocalRandom.current().nextLong(Long.parseLong(bounds[0]), Long.parseLong(bounds[1])));
    }

    private static String decimal(String arguments) {
        String[] bounds = bounds(arguments);
        return BigDecimal.valueOf(ThreadLocalRandom.current()
                        .nextDouble(Double.parseDouble(bounds[0]), Double.parseDouble(bounds[1])))
                .toPlainString();
    }

    private static String characters(String alphabet, String arguments) {
        int length = Integer.parseInt(arguments);
        if (length > MAX_LENGTH) {
            throw new IllegalArgumentException("too long");
        }
        return ThreadLocalRandom.current()
                .ints(length, 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    private static String date(long fromSeconds, long toSeconds) {
        return Moments.text(
                ZonedDateTime.now(ZoneOffset.UTC)
                        .plusSeconds(ThreadLocalRandom.current().nextLong(fromSeconds, toSeconds)),
                "iso8601",
                false);
    }

    /** A German number with the right check digits, for which DE counts as 1314. */
    private static String iban() {
        String account = characters("0123456789", "18");
        int check = 98
                - new BigInteger(account + "131400").mod(BigInteger.valueOf(97)).intValue();
        return String.format(Locale.ROOT, "DE%02d%s", check, account);
    }
}
