package dev.sello.transfer.curl;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.transfer.batch.Requests;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the value of {@code -F}. */
final class CurlPart {
    private static final String WORD = "(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^;]*))";
    private static final Pattern CONTENT = Pattern.compile("(?s)([@<]?)" + WORD + "(.*)");
    private static final Pattern FILE_NAME = Pattern.compile(";\\s*filename=" + WORD);
    /** A type takes its parameters with it, up to the next of curl's own keys. */
    private static final Pattern TYPE = Pattern.compile(";\\s*type=(.*?)(?=;\\s*(?:filename|headers|encoder)=|$)");

    private CurlPart() {}

    static Body.Part read(String part, boolean interpreted, Consumer<String> note) {
        String[] pair = part.split("=", 2);
        String value = pair.length > 1 ? pair[1] : "";
        Matcher found = CONTENT.matcher(value);
        if (!interpreted || !found.matches()) {
            return new Body.Part(Field.of(pair[0], value), false);
        }
        boolean isFile = !found.group(1).isEmpty();
        String content = isFile ? Requests.upload(word(found, 2), note) : word(found, 2);
        String keys = found.group(4);
        String type = TYPE.matcher(keys)
                .results()
                .findFirst()
                .map(key -> key.group(1).strip())
                .orElse("");
        String name = FILE_NAME
                .matcher(keys)
                .results()
                .findFirst()
                .map(key -> word(key, 1))
                .orElse("");
        if (found.group(1).equals("<")) {
            note.accept("a part that curl reads from a file as text is sent as a file.");
        }
        if (!FILE_NAME.matcher(TYPE.matcher(keys).replaceAll("")).replaceAll("").isBlank()) {
            note.accept("a part loses what follows its value, apart from its type and file name.");
        }
        return new Body.Part(Field.of(pair[0], content).withPart(new PartKeys(type, name, 0)), isFile);
    }

    private static String word(MatchResult found, int quoted) {
        return found.group(quoted) == null
                ? found.group(quoted + 1).strip()
                : found.group(quoted).replaceAll("\\\\([\"\\\\])", "$1");
    }
}
