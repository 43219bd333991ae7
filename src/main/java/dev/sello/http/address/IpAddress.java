package dev.sello.http.address;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises addresses, which need no look-up. */
public final class IpAddress {
    private static final Pattern V4 = Pattern.compile("(?:(?:25[0-5]|(?:2[0-4]|1[0-9]|[1-9])?[0-9])(?:\\.(?!$)|$)){4}");

    private static final Pattern LOCALHOST = Pattern.compile("(?i)(.*\\.)?localhost\\.?");

    private IpAddress() {}

    public static boolean isV4(String host) {
        return V4.matcher(host).matches();
    }

    /** A name under {@code localhost} has both loopback addresses (RFC 6761), after any that the hosts file gives it. */
    public static List<InetAddress> allOf(String host) throws UnknownHostException {
        if (!LOCALHOST.matcher(host).matches()) {
            return List.of(InetAddress.getAllByName(host));
        }
        return Stream.of(known(host), known("127.0.0.1"), known("::1"))
                .flatMap(List::stream)
                .filter(InetAddress::isLoopbackAddress)
                .distinct()
                .toList();
    }

    /** Whether Java, left to itself, would connect to this address for the name. */
    public static boolean isJavasChoice(InetAddress address, String host) {
        return known(host).stream().limit(1).anyMatch(address::equals);
    }

    private static List<InetAddress> known(String host) {
        try {
            return List.of(InetAddress.getAllByName(host));
        } catch (UnknownHostException unknown) {
            return List.of();
        }
    }
}
