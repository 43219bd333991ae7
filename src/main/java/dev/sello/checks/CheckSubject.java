package dev.sello.checks;

import dev.sello.content.jsonpath.JsonPath;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.jsonpath.Matches;
import dev.sello.content.jsonpath.Patience;
import dev.sello.content.xpath.XmlQuery;
import dev.sello.http.cookies.Cookie;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Request;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a check or a capture can look at. */
public enum CheckSubject {
    JSON("json", "JSONPath", "$.items[0].id") {
        @Override
        void requireValid(String path) {
            require(path.strip().startsWith("$"), "is not a valid JSONPath.");
            requireParsed(() -> JsonPath.parse(path));
        }

        @Override
        Matches find(String path, Evidence evidence) {
            return JsonPath.parse(path).find(evidence.json());
        }
    },
    XPATH("xpath", "XPath", "//name") {
        @Override
        void requireValid(String path) {
            requireParsed(() -> XmlQuery.requireValid(path));
        }

        @Override
        Matches find(String path, Evidence evidence) {
            return XmlQuery.find(path, evidence.xml());
        }
    },
    HEADER("header", "Header", "Location") {
        @Override
        void requireValid(String name) {
            require(Request.isToken(name), "has a name that is not valid.");
        }

        @Override
        Matches find(String name, Evidence evidence) {
            return text(evidence.response().head().values(name).stream().reduce((a, b) -> a + ", " + b));
        }
    },
    COOKIE("cookie", "Cookie", "sid") {
        @Override
        void requireValid(String name) {
            require(!name.isBlank(), "needs a cookie's name.");
        }

        @Override
        Matches find(String name, Evidence evidence) {
            return text(evidence.response().head().cookies().stream()
                    .filter(cookie -> cookie.name().equals(name))
                    .reduce((earlier, later) -> later)
                    .map(Cookie::value));
        }
    },
    REGEX("regex", "Regex", "id=(\\d+)") {
        @Override
        void requireValid(String regex) {
            require(!regex.isEmpty() && Takes.isRegex(regex), "has a regex that is not valid.");
        }

        @Override
        Matches find(String regex, Evidence evidence) {
            Matcher match = matcher(regex, evidence.string("A regex"));
            return text(
                    match.find()
                            ? Optional.ofNullable(match.group(Math.min(1, match.groupCount())))
                            : Optional.empty());
        }
    };

    private static final Duration REGEX_PATIENCE = Duration.ofSeconds(5);

    private final String key;
    private final String label;
    private final String example;

    CheckSubject(String key, String label, String example) {
        this.key = key;
        this.label = label;
        this.example = example;
    }

    public static Optional<CheckSubject> of(String key) {
        return Stream.of(values()).filter(subject -> subject.key.equals(key)).findFirst();
    }

    public static List<String> keys() {
        return Stream.of(values()).map(CheckSubject::key).toList();
    }

    /** Its name in the file. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** An expression, for an empty field to show. */
    public String example() {
        return example;
    }

    /** The failure's message continues "The check X". */
    abstract void requireValid(String expression);

    abstract Matches find(String expression, Evidence evidence);

    /** Whether its values have no types, so that {@code 7} stands for the number too. */
    boolean isText() {
        return this != JSON;
    }

    /** How a result names it. */
    String describe(String expression) {
        return this == JSON ? expression : key + " " + expression;
    }

    static Matcher matcher(String regex, String text) {
        return Pattern.compile(regex).matcher(new Patience("The regex", REGEX_PATIENCE).watch(text));
    }

    private static Matches text(Optional<String> found) {
        return new Matches(found.map(JsonValue::ofText).stream().toList(), true);
    }

    private static void require(boolean valid, String fault) {
        if (!valid) {
            throw new Failure(Kind.CHECK, fault, "");
        }
    }

    private static void requireParsed(Runnable parse) {
        try {
            parse.run();
        } catch (Failure invalid) {
            require(false, "cannot be read. " + invalid.problem().message());
        }
    }
}
