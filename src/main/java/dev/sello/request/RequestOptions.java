package dev.sello.request;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that a file sets, as valid text. One that is absent is inherited, while an empty list is a value. */
public record RequestOptions(Map<RequestOption, List<String>> values) {
    public static final RequestOptions NONE = new RequestOptions(Map.of());

    public RequestOptions {
        values = Map.copyOf(values);
    }

    public Optional<String> get(RequestOption option) {
        return list(option).stream().findFirst();
    }

    public List<String> list(RequestOption option) {
        return values.getOrDefault(option, List.of());
    }

    public RequestOptions with(RequestOption option, List<String> value) {
        return new RequestOptions(Map.of(option, List.copyOf(value))).over(this);
    }

    public RequestOptions without(RequestOption option) {
        Map<RequestOption, List<String>> rest = new HashMap<>(values);
        rest.remove(option);
        return new RequestOptions(rest);
    }

    public RequestOptions over(RequestOptions outer) {
        Map<RequestOption, List<String>> all = new HashMap<>(outer.values);
        all.putAll(values);
        return new RequestOptions(all);
    }

    /** As {@link #over}, but tags add to a folder's. */
    public RequestOptions inside(RequestOptions folder) {
        List<String> outer = folder.list(RequestOption.TAGS);
        return outer.isEmpty()
                ? over(folder)
                : over(folder)
                        .with(
                                RequestOption.TAGS,
                                Stream.concat(outer.stream(), list(RequestOption.TAGS).stream())
                                        .distinct()
                                        .toList());
    }

    /** Whether values are filled in and encoded by Postman's rules, which an imported collection relies on. */
    public boolean likePostman() {
        return list(RequestOption.LIKE_POSTMAN).contains("true");
    }
}
