package dev.sello.transfer.postman;

import dev.sello.platform.text.Tree;
import dev.sello.request.RequestOption;
import dev.sello.request.RequestOptions;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads {@code protocolProfileBehavior}, the settings of a collection, a folder or a request. */
final class PostmanOptions {
    /** What Postman does unless it is told otherwise. */
    static final RequestOptions DEFAULTS = RequestOptions.NONE
            .with(RequestOption.FOLLOW_REDIRECTS, List.of("true"))
            .with(RequestOption.LIKE_POSTMAN, List.of("true"))
            .with(RequestOption.ENCODE_VARIABLES, List.of("false"));

    private static final Map<String, String> AS_IN_SELLO = Map.of(
            "strictSSL",
            "true",
            "followOriginalHttpMethod",
            "false",
            "followAuthorizationHeader",
            "false",
            "removeRefererHeaderOnRedirect",
            "true",
            "disableUrlEncoding",
            "false",
            "tlsPreferServerCiphers",
            "false",
            "protocolVersion",
            "auto");

    private PostmanOptions() {}

    static RequestOptions read(Tree owner, Consumer<String> note) {
        Map<RequestOption, List<String>> options = new EnumMap<>(RequestOption.class);
        owner.get("protocolProfileBehavior").members().forEach((name, value) -> {
            String text = value.text();
            if (name.equals("followRedirects") && value.value() instanceof Boolean) {
                options.put(RequestOption.FOLLOW_REDIRECTS, List.of(text));
            } else if (name.equals("maxRedirects") && RequestOption.Shape.COUNT.accepts(text)) {
                options.put(RequestOption.MAX_REDIRECTS, List.of(text));
            } else if (name.equals("disableCookies")) {
                options.put(RequestOption.COOKIES, List.of(Boolean.toString(!value.isTrue())));
            } else if (name.equals("protocolVersion") && text.matches("http[12]")) {
                options.put(RequestOption.HTTP, List.of(text.equals("http1") ? "1.1" : "2"));
            } else if (!name.equals("disableBodyPruning")
                    && !text.matches("\\{}|\\[]")
                    && !text.equals(AS_IN_SELLO.get(name))) {
                note.accept("its setting " + name + " does not carry over.");
            }
        });
        return new RequestOptions(options);
    }
}
