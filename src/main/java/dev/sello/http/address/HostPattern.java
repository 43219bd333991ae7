package dev.sello.http.address;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches hosts the way {@code no_proxy} does. */
public final class HostPattern {
    private static final Pattern WITH_PORT = Pattern.compile("(\\[.*]|[^:]*):([0-9]+)");

    private HostPattern() {}

    /** A list entry is {@code *}, an IPv4 range, or a name or address with optional port. A name covers its subdomains. */
    public static boolean anyMatches(String list, Url url) {
        return Arrays.stream(list.split("[,\\s]+")).anyMatch(pattern -> matches(pattern, url, true));
    }

    /** Without {@code subdomains}, only {@code *.name} and {@code .name} cover them. */
    public static boolean matches(String typed, Url url, boolean subdomains) {
        String pattern = typed.strip().toLowerCase(Locale.ROOT);
        Matcher withPort = WITH_PORT.matcher(pattern);
        if (withPort.matches()) {
            if (!withPort.group(2).equals(Integer.toString(url.port()))) {
                return false;
            }
            pattern = withPort.group(1);
        }
        String host = url.bareHost().toLowerCase(Locale.ROOT);
        if (pattern.contains("/")) {
            return inRange(pattern, host);
        }
        String name = pattern.replaceAll("^\\*?\\.|[\\[\\]]", "");
        boolean covers = subdomains || pattern.startsWith("*.") || pattern.startsWith(".");
        return pattern.equals("*") || (!name.isEmpty() && (host.equals(name) || (covers && host.endsWith("." + name))));
    }

    private static boolean inRange(String range, String host) {
        String[] parts = range.split("/", 2);
        if (!IpAddress.isV4(parts[0]) || !IpAddress.isV4(host) || !parts[1].matches("[0-9]|[12][0-9]|3[0-2]")) {
            return false;
        }
        return (number(parts[0]) ^ number(host)) >> (32 - Integer.parseInt(parts[1])) == 0;
    }

    private static long number(String address) {
        return Arrays.stream(address.split("\\.")).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }
}
