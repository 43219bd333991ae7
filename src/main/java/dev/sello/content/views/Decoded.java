package dev.sello.content.views;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Syntax;
import dev.sello.content.format.Formatting;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Failure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a JWT, base64 text or a Unix time stands for. */
public record Decoded(Encoding encoding, List<Part> parts) {
    private static final int REACH = 16 << 10;
    private static final Pattern WORD = Pattern.compile("(?:[\\w+/.-]|\\\\/)++={0,2}");
    private static final Pattern TIME = Pattern.compile("[1-9]\\d{8,9}(?:\\.\\d{1,9})?|[1-9]\\d{12}(?:\\d{3}){0,2}");
    private static final Pattern JWT = Pattern.compile("([\\w-]++)\\.([\\w-]++)\\.[\\w-]*+");

    /** The encodings that are recognised. */
    public enum Encoding {
        JWT,
        BASE64,
        UNIX_TIME
    }

    /** One named piece of the result. */
    public record Part(String name, String text) {}

    /** Decodes the word at a byte position. It reads only what is near, so it is quick in a text of any size. */
    public static Optional<Decoded> at(Bytes text, long position, ZoneId zone) {
        long from = Math.max(0, position - REACH);
        String near = new String(text.slice(from, 2 * REACH), ISO_8859_1);
        Matcher word = WORD.matcher(near);
        while (word.find() && from + word.start() <= position) {
            if (position <= from + word.end()) {
                boolean whole = (word.start() > 0 || from == 0)
                        && (word.end() < near.length() || from + near.length() == text.size());
                return whole ? of(word.group().replace("\\/", "/"), zone) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static Optional<Decoded> of(String word, ZoneId zone) {
        return instant(word)
                .map(time -> new Decoded(
                        Encoding.UNIX_TIME,
                        List.of(new Part("UTC", time.toString()), new Part("Local time", local(time, zone)))))
                .or(() -> jwt(word, zone))
                .or(() -> base64(word)
                        .filter(text -> word.length() >= 8)
                        .map(text -> new Decoded(Encoding.BASE64, List.of(new Part("Text", text)))));
    }

    /** Seconds, or by its length thousandths, millionths or billionths of one. */
    private static Optional<Instant> instant(String number) {
        if (!TIME.matcher(number).matches()) {
            return Optional.empty();
        }
        BigDecimal seconds =
                new BigDecimal(number).movePointLeft(number.contains(".") ? 0 : Math.max(0, number.length() - 10));
        return Optional.of(Instant.ofEpochSecond(
                seconds.longValue(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue()));
    }

    private static String local(Instant time, ZoneId zone) {
        return DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm:ss xxx", Locale.ENGLISH)
                .format(time.atZone(zone));
    }

    private static Optional<Decoded> jwt(String word, ZoneId zone) {
        Matcher token = JWT.matcher(word);
        JsonValue header = token.matches() ? object(token.group(1)) : null;
        JsonValue claims = header == null ? null : object(token.group(2));
        if (header == null || claims == null) {
            return Optional.empty();
        }
        List<Part> parts =
                new ArrayList<>(List.of(new Part("Header", indented(header)), new Part("Claims", indented(claims))));
        for (Map.Entry<String, String> claim :
                List.of(Map.entry("iat", "Issued"), Map.entry("nbf", "Valid from"), Map.entry("exp", "Valid until"))) {
            Optional.ofNullable(claims.members().get(claim.getKey()))
                    .flatMap(value -> instant(value.json()))
                    .ifPresent(time -> parts.add(new Part(claim.getValue(), local(time, zone))));
        }
        return Optional.of(new Decoded(Encoding.JWT, parts));
    }

    private static @Nullable JsonValue object(String encoded) {
        try {
            return base64(encoded)
                    .flatMap(json -> JsonValue.parse(json.getBytes(UTF_8)))
                    .filter(value -> value.type() == JsonValue.Type.OBJECT)
                    .orElse(null);
        } catch (Failure tooDeep) {
            return null;
        }
    }

    private static String indented(JsonValue value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Formatting.format(
                    Syntax.JSON, 2, new ByteArrayInputStream(value.json().getBytes(UTF_8)), out, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Only what decodes to readable text counts, since nearly every word is valid base64. */
    private static Optional<String> base64(String word) {
        try {
            byte[] bytes = Base64.getDecoder().decode(word.replace('-', '+').replace('_', '/'));
            return Optional.of(new String(bytes, UTF_8))
                    .filter(text -> text.chars()
                            .noneMatch(c -> c == 0xfffd || (Character.isISOControl(c) && "\t\r\n".indexOf(c) < 0)));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
