package dev.sello.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A response header. Java hands names over in lower case and sorted; repeats keep their order. */
public record ResponseHeader(String name, String value) {
    static List<ResponseHeader> listOf(HttpHeaders headers) {
        List<ResponseHeader> list = new ArrayList<>();
        headers.map().forEach((name, values) -> {
            if (!name.startsWith(":")) {
                values.forEach(
                        value -> list.add(new ResponseHeader(name.toLowerCase(Locale.ROOT), asUtf8IfValid(value))));
            }
        });
        return List.copyOf(list);
    }

    /** Java reads each byte as one character, while servers that go beyond ASCII nearly always mean UTF-8. */
    private static String asUtf8IfValid(String value) {
        String decoded = new String(value.getBytes(ISO_8859_1), UTF_8);
        return decoded.indexOf('\ufffd') < 0 ? decoded : value;
    }

    @Override
    public String toString() {
        // A value may be a session cookie.
        return name;
    }
}
