package dev.sello.auth;

import static java.util.Objects.requireNonNull;

import dev.sello.http.address.Login;
import dev.sello.request.Percent;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Digest challenge of RFC 7616, with its parameters by lower-case name. */
record DigestChallenge(Map<String, String> parameters) {
    /** A scheme, or a parameter with a quoted or bare value. */
    private static final Pattern ITEM =
            Pattern.compile("([^\\s,=\"]++)(?:\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^\\s,]*+)))?");

    private static final Pattern PRINTABLE = Pattern.compile("[ -~]*+");
    private static final Map<String, String> HASHES =
            Map.of("MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");
    private static final String SESSION = "-SESS";

    /** A nonce is never used twice. */
    private static final String COUNT = "00000001";

    /** The first that can be answered, since a server lists them as it prefers them. */
    static Optional<DigestChallenge> choose(List<String> headers) {
        List<Map<String, String>> digests = new ArrayList<>();
        for (String header : headers) {
            Map<String, String> current = new HashMap<>();
            Matcher item = ITEM.matcher(header);
            while (item.find()) {
                String name = item.group(1).toLowerCase(Locale.ROOT);
                String value =
                        item.group(2) == null ? item.group(3) : item.group(2).replaceAll("\\\\(.)", "$1");
                if (value != null) {
                    current.putIfAbsent(name, value);
                } else {
                    current = new HashMap<>();
                    if (name.equals("digest")) {
                        digests.add(current);
                    }
                }
            }
        }
        return digests.stream()
                .map(DigestChallenge::new)
                .filter(DigestChallenge::canBeAnswered)
                .findFirst();
    }

    /** Java cannot send back a value that is not ASCII. */
    private boolean canBeAnswered() {
        return parameters.containsKey("nonce")
                && HASHES.containsKey(hashName())
                && (!parameters.containsKey("qop")
                        || Stream.of(get("qop").split(",", -1))
                                .anyMatch(qop -> qop.strip().equalsIgnoreCase("auth")))
                && PRINTABLE
                        .matcher(get("realm") + get("nonce") + get("opaque"))
                        .matches();
    }

    /** Whether the password was right, and only the nonce too old. */
    boolean isStale() {
        return get("stale").equalsIgnoreCase("true");
    }

    /** The value of the {@code Authorization} header. */
    String answer(Login login, String method, String target, String clientNonce) {
        boolean session = algorithm().endsWith(SESSION);
        boolean counted = parameters.containsKey("qop");
        String user = normal(login.username());
        String identity = hash(user, get("realm"), normal(login.password()));
        String key = session ? hash(identity, get("nonce"), clientNonce) : identity;
        String response = counted
                ? hash(key, get("nonce"), COUNT, clientNonce, "auth", hash(method, target))
                : hash(key, get("nonce"), hash(method, target));
        List<String> parts = new ArrayList<>(List.of(
                naming(user), quoted("realm", get("realm")), quoted("nonce", get("nonce")), quoted("uri", target)));
        if (counted || session) {
            parts.add(quoted("cnonce", clientNonce));
        }
        if (counted) {
            parts.add("nc=" + COUNT + ", qop=auth");
        }
        parts.add(quoted("response", response));
        if (parameters.containsKey("opaque")) {
            parts.add(quoted("opaque", get("opaque")));
        }
        if (parameters.containsKey("algorithm")) {
            parts.add("algorithm=" + get("algorithm"));
        }
        if (hidesUser()) {
            parts.add("userhash=true");
        }
        return "Digest " + String.join(", ", parts);
    }

    private String naming(String user) {
        if (hidesUser()) {
            return quoted("username", hash(user, get("realm")));
        }
        return PRINTABLE.matcher(user).matches()
                ? quoted("username", user)
                : "username*=UTF-8''" + Percent.component(user);
    }

    private boolean hidesUser() {
        return get("userhash").equalsIgnoreCase("true");
    }

    private String normal(String text) {
        return get("charset").equalsIgnoreCase("UTF-8") ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    private String algorithm() {
        return parameters.getOrDefault("algorithm", "MD5").toUpperCase(Locale.ROOT);
    }

    private String hashName() {
        return algorithm().replaceFirst(SESSION + "$", "");
    }

    private String hash(String... parts) {
        return Hashes.hex(requireNonNull(HASHES.get(hashName())), String.join(":", parts));
    }

    private String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    private static String quoted(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
