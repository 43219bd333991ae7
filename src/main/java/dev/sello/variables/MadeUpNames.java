package dev.sello.variables;

import dev.sello.platform.files.Resources;
import java.util.List;
import java.util.stream.Stream;

/** The names of the made-up values, for completion. */
final class MadeUpNames {
    private static final List<String> COMPUTED = List.of(
            "$guid",
            "$randomUUID",
            "$random.uuid",
            "$random.email",
            "$random.integer",
            "$random.float",
            "$randomDatePast",
            "$randomDateRecent",
            "$randomDateFuture",
            "$randomBankAccountIban",
            "$datetime",
            "$localDatetime",
            "$random.alphabetic",
            "$random.alphanumeric",
            "$random.hexadecimal");

    static final List<String> ALL = Stream.concat(
                    COMPUTED.stream(),
                    Resources.text("made-up.txt")
                            .lines()
                            .filter(line -> !line.startsWith(";"))
                            .map(line -> "$random" + line.substring(0, line.indexOf(' '))))
            .toList();

    private MadeUpNames() {}
}
