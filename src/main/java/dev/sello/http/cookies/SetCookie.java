package dev.sello.http.cookies;

import com.google.common.net.InternetDomainName;
import dev.sello.http.address.Url;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Set-Cookie} header by RFC 6265, which Java's own parser predates. */
public final class SetCookie {
    private static final int LONGEST = 4096;
    private static final long MOST_SECONDS = 400L * 24 * 3600;
    private static final Pattern TIME = Pattern.compile("([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2})(?![0-9]).*");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private SetCookie() {}

    /** Empty if the header is malformed, or the host may not set that cookie. */
    public static Optional<Cookie> parse(String header, Url url) {
        String[] parts = header.split(";", -1);
        String[] pair = parts[0].split("=", 2);
        if (pair.length < 2 || pair[0].isBlank() || parts[0].length() > LONGEST) {
            return Optional.empty();
        }
        Map<String, String> attributes = new HashMap<>();
        Arrays.stream(parts).skip(1).map(part -> part.split("=", 2)).forEach(attribute -> {
            String name = attribute[0].strip().toLowerCase(Locale.ROOT);
            String value = attribute.length < 2 ? "" : attribute[1].strip();
            if (isUsable(name, value)) {
                attributes.put(name, value);
            }
        });
        String host = url.bareHost().toLowerCase(Locale.ROOT);
        String domain =
                attributes.getOrDefault("domain", "").toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
        boolean hostOnly = domain.isEmpty() || (domain.equals(host) && isPublicSuffix(domain));
        String path = attributes.getOrDefault("path", "");
        Cookie cookie = new Cookie(
                pair[0].strip(),
                pair[1].strip(),
                hostOnly ? host : domain,
                hostOnly,
                path.startsWith("/")
                        ? path
                        : url.path().substring(0, Math.max(1, url.path().lastIndexOf('/'))),
                attributes.containsKey("secure"),
                expiry(attributes));
        boolean mayCover = hostOnly || (Cookie.covers(domain, host) && !isPublicSuffix(domain));
        return Optional.of(cookie).filter(found -> mayCover && keepsItsPromises(found, url));
    }

    /** An attribute that cannot be read is skipped, and leaves an earlier one of its name in force. */
    private static boolean isUsable(String name, String value) {
        return switch (name) {
            case "max-age" -> value.matches("-?[0-9]+");
            case "expires" -> date(value) != null;
            case "domain" -> !value.isEmpty();
            default -> true;
        };
    }

    private static boolean keepsItsPromises(Cookie cookie, Url url) {
        String name = cookie.name().toLowerCase(Locale.ROOT);
        if (name.startsWith("__host-")
                && !(cookie.secure() && cookie.hostOnly() && cookie.path().equals("/"))) {
            return false;
        }
        return cookie.secure() ? Cookie.isTrustworthy(url) : !name.startsWith("__secure-");
    }

    /** A single label counts as one even if the list does not have it. */
    private static boolean isPublicSuffix(String domain) {
        return !domain.contains(".")
                || (InternetDomainName.isValid(domain)
                        && InternetDomainName.from(domain).isPublicSuffix());
    }

    private static @Nullable Instant expiry(Map<String, String> attributes) {
        String age = attributes.getOrDefault("max-age", "");
        if (!age.isEmpty()) {
            return Instant.now()
                    .plusSeconds(new BigInteger(age)
                            .max(BigInteger.ZERO)
                            .min(BigInteger.valueOf(MOST_SECONDS))
                            .longValue());
        }
        return date(attributes.getOrDefault("expires", ""));
    }

    private static @Nullable Instant date(String text) {
        Matcher time = null;
        int day = -1;
        int month = -1;
        int year = -1;
        for (String token : text.toLowerCase(Locale.ROOT).split("[^0-9a-z:]+", -1)) {
            Matcher clock = TIME.matcher(token);
            String digits = token.replaceFirst("[^0-9].*", "");
            if (time == null && clock.matches()) {
                time = clock;
            } else if (day < 0 && digits.matches("[0-9]{1,2}")) {
                day = Integer.parseInt(digits);
            } else if (month < 0 && token.length() >= 3 && MONTHS.contains(token.substring(0, 3))) {
                month = MONTHS.indexOf(token.substring(0, 3)) + 1;
            } else if (year < 0 && digits.matches("[0-9]{2,4}")) {
                year = Integer.parseInt(digits);
            }
        }
        try {
            return time == null || year < 0
                    ? null
                    : LocalDateTime.of(
                                    year + (year < 70 ? 2000 : year < 100 ? 1900 : 0),
                                    month,
                                    day,
                                    Integer.parseInt(time.group(1)),
                                    Integer.parseInt(time.group(2)),
                                    Integer.parseInt(time.group(3)))
                            .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException notADate) {
            return null;
        }
    }
}
