package dev.sello.collection;

import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hides the secrets that are typed into a request, in single lines of its file. */
final class LineMask {
    private static final Pattern URL_PASSWORD =
            Pattern.compile("((?:://|['\"])[^/?#:@\\s'\"]*+:)(?!\\{\\{)[^/?#\\s]+@");
    private static final Pattern ASSIGNMENT = Pattern.compile("([\\w-]++)(\\s*+=\\s*+)(\"[^\"]++\"|'[^']++')");
    private final Redactor redactor;

    LineMask(List<Request> versions) {
        // A value may span lines, and each is shown alone.
        redactor = new Redactor(versions.stream()
                .flatMap(LineMask::secrets)
                .filter(SecretNames::isTyped)
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .collect(Collectors.toMap(line -> line, line -> Field.MASK)));
    }

    private static Stream<String> secrets(Request request) {
        Auth auth = request.auth();
        Stream<List<Field>> tables = Stream.of(
                        Stream.of(
                                request.target().rows(),
                                request.headers(),
                                request.variables(),
                                Body.fieldsOf(request.body())),
                        auth.tables().values().stream(),
                        request.folder().environments().values().stream())
                .flatMap(some -> some);
        return Stream.concat(
                tables.flatMap(List::stream).filter(SecretNames::isSecret).map(Field::value),
                auth.kind().fields().stream().filter(AuthField::isSecret).map(auth::get));
    }

    String hide(String line) {
        String known = URL_PASSWORD.matcher(redactor.redact(line)).replaceAll("$1" + Field.MASK + "@");
        // JSON inside a TOML string has its quotes escaped.
        String unescaped = known.replace("\\\"", "\"");
        return byName(unescaped).equals(unescaped) ? known : byName(unescaped);
    }

    private static String byName(String line) {
        return ASSIGNMENT
                .matcher(SecretNames.hideInGraphQl(SecretNames.hideInText(line)))
                .replaceAll(match -> {
                    String quote = match.group(3).substring(0, 1);
                    boolean secret = SecretNames.isName(match.group(1))
                            && SecretNames.isTyped(match.group(3).replace(quote, ""));
                    return secret ? "$1$2" + quote + Field.MASK + quote : "$0";
                });
    }
}
