package dev.sello.transfer.httpfile;

import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Comments such as {@code # @no-redirect}. */
final class Directives {
    private static final Pattern TIMEOUT = Pattern.compile("@timeout\\s+([0-9]{1,6})\\s*(ms|s|m)?");

    private Directives() {}

    static RequestOptions apply(String directive, RequestOptions options, Consumer<String> note) {
        Matcher timeout = TIMEOUT.matcher(directive);
        if (timeout.matches()) {
            long millis = Long.parseLong(timeout.group(1))
                    * ("ms".equals(timeout.group(2)) ? 1 : "m".equals(timeout.group(2)) ? 60_000 : 1000);
            return options.with(
                    RequestOption.TIMEOUT,
                    List.of(BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString()));
        }
        String word = directive.split("\\s", 2)[0];
        return switch (word) {
            case "@no-redirect" -> options.with(RequestOption.FOLLOW_REDIRECTS, List.of("false"));
            case "@no-cookie-jar" -> options.with(RequestOption.COOKIES, List.of("false"));
            default -> {
                note.accept(
                        word.matches("@prompt|@secret")
                                ? "Sello does not prompt for a variable; give it a value before you send."
                                : "the directive " + word + " does not carry over.");
                yield options;
            }
        };
    }
}
