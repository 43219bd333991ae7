package dev.sello.transfer.bruno;

import dev.sello.platform.text.Tree;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.math.BigDecimal;
import java.util.List;

/** Bruno's settings of a request as options. */
final class BrunoOptions {
    private BrunoOptions() {}

    static RequestOptions followingRedirects(RequestOptions own) {
        return own.over(RequestOptions.NONE
                .with(RequestOption.FOLLOW_REDIRECTS, List.of("true"))
                .with(RequestOption.MAX_REDIRECTS, List.of("5")));
    }

    /** Only what differs from Bruno's defaults, which the collection's settings hold. */
    static RequestOptions of(Tree settings) {
        RequestOptions options = RequestOptions.NONE;
        long redirects = settings.get("maxRedirects").number(5);
        long millis = settings.get("timeout").number(0);
        if (settings.text("followRedirects").equals("false") || redirects == 0) {
            options = options.with(RequestOption.FOLLOW_REDIRECTS, List.of("false"));
        } else if (redirects != 5 && RequestOption.Shape.COUNT.accepts(String.valueOf(redirects))) {
            options = options.with(RequestOption.MAX_REDIRECTS, List.of(String.valueOf(redirects)));
        }
        String seconds = BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
        return millis > 0 && RequestOption.Shape.SECONDS.accepts(seconds)
                ? options.with(RequestOption.TIMEOUT, List.of(seconds))
                : options;
    }
}
