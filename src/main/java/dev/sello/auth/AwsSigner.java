package dev.sello.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.http.address.Url;
import dev.sello.http.message.Prepared;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Computes an AWS Signature Version 4. */
public record AwsSigner(String accessKey, String secretKey, String region, String service) {
    private static final String ALGORITHM = "AWS4-HMAC-SHA256";
    private static final Set<String> S3 = Set.of("s3", "s3-object-lambda", "s3-outposts", "s3express");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    /** The cookie jar, the client or a proxy may change these after signing. */
    private static final Pattern UNSIGNED = Pattern.compile(
            "(?i)accept|accept-encoding|authorization|connection|cookie|expect|keep-alive|proxy-.*|te|transfer-encoding|upgrade|user-agent|x-amzn-trace-id");

    /** S3 signs a path as the name of an object, and wants the body's hash in a header. */
    public boolean isS3() {
        return S3.contains(service);
    }

    /** The value of the {@code Authorization} header, for a request that has all its other headers. */
    String authorization(Prepared request, String time, String bodyHash) {
        Map<String, String> headers = headers(request);
        String names = String.join(";", headers.keySet());
        String canonical = String.join(
                "\n",
                request.method(),
                path(request.url().path()),
                query(request.url()),
                headers.entrySet().stream()
                        .map(header -> header.getKey() + ":" + header.getValue() + "\n")
                        .collect(joining()),
                names,
                bodyHash);
        List<String> steps = List.of(time.substring(0, 8), region, service, "aws4_request");
        byte[] key = ("AWS4" + secretKey).getBytes(UTF_8);
        for (String step : steps) {
            key = hmac(key, step);
        }
        String scope = String.join("/", steps);
        byte[] signature = hmac(key, String.join("\n", ALGORITHM, time, scope, Hashes.hex("SHA-256", canonical)));
        return ALGORITHM + " Credential=" + accessKey + "/" + scope + ", SignedHeaders=" + names + ", Signature="
                + HexFormat.of().formatHex(signature);
    }

    private static Map<String, String> headers(Prepared request) {
        Map<String, String> headers = new TreeMap<>();
        request.headers().stream()
                .filter(header -> !UNSIGNED.matcher(header.name()).matches())
                .forEach(header -> headers.merge(
                        header.name().toLowerCase(Locale.ROOT),
                        header.value().strip().replaceAll("\\s+", " "),
                        (first, next) -> first + "," + next));
        headers.putIfAbsent("host", request.url().authority());
        return headers;
    }

    /** Every service but S3 normalises the path, and encodes it on top of the escapes that it has. */
    private String path(String sent) {
        if (isS3()) {
            return Stream.of(sent.split("/", -1)).map(AwsSigner::encodedOnce).collect(joining("/"));
        }
        Deque<String> kept = new ArrayDeque<>();
        for (String segment : sent.split("/", -1)) {
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                kept.addLast(Percent.component(segment));
            }
        }
        return "/" + String.join("/", kept) + (sent.endsWith("/") && !kept.isEmpty() ? "/" : "");
    }

    private static String query(Url url) {
        String query = url.target()
                .substring(Math.min(url.target().length(), url.path().length() + 1));
        return Stream.of(query.replace("+", "%20").split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .map(pair -> Field.of(encodedOnce(pair[0]), pair.length > 1 ? encodedOnce(pair[1]) : ""))
                .sorted(Comparator.comparing(Field::name).thenComparing(Field::value))
                .map(pair -> pair.name() + "=" + pair.value())
                .collect(joining("&"));
    }

    /** Escape by escape, since the bytes need not be UTF-8. */
    private static String encodedOnce(String text) {
        return ESCAPE.matcher(Percent.queryValue(text))
                .replaceAll(escape -> HexFormat.fromHexDigits(escape.group(1)) < 0x80
                        ? Percent.component(Percent.decode(escape.group()))
                        : escape.group().toUpperCase(Locale.ROOT));
    }

    private static byte[] hmac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return "AwsSigner";
    }
}
