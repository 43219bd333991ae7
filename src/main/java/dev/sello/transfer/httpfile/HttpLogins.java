package dev.sello.transfer.httpfile;

import dev.sello.auth.BasicAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code Authorization} header of a request in an {@code .http} file. */
final class HttpLogins {
    private static final String ENCODE = """
            // A name and password are encoded, and any other value is sent as it is.
            const login = /^Basic +([^\\s:]+)(?::|\\s+)(.*)/i.exec(pm.variables.replaceIn("%s"));
            if (login) {
              const value = "Basic " + Buffer.from(login[1] + ":" + login[2]).toString("base64");
              pm.request.headers.remove("Authorization");
              pm.request.headers.add({ key: "Authorization", value });
            }""";

    private static final Pattern TOKEN =
            Pattern.compile("(?i:Bearer) +\\{\\{\\s*\\$auth\\.token\\(\\s*[\"']?([^\"'()]+)[\"']?\\s*\\)\\s*}}\\s*");

    private HttpLogins() {}

    /** JetBrains' {@code $auth.token("name")} stands for a token that an environment says how to get. */
    static Request withToken(Request request, Map<String, AuthConfiguration> auths, Consumer<String> note) {
        Matcher token = TOKEN.matcher(request.header("Authorization").orElse(""));
        AuthConfiguration named = token.matches() ? auths.get(token.group(1)) : null;
        return named == null
                ? request
                : named.auth(note)
                        .map(HttpBodies.without(request, "Authorization")::withAuth)
                        .orElse(request);
    }

    /** One variable may hold both the name and the password, and its value may not be known before the send. */
    static Request encodedWhenSent(Request request, Map<String, String> variables, Consumer<String> note) {
        String header = request.header("Authorization").orElse("");
        if (!header.matches("(?i)(Basic +)?\\{\\{[\\p{L}\\p{N}_.-]+}}")
                || !FileVariables.filledIn(header, variables).matches("(?i)Basic +(\\S+[: ]|\\{\\{).*")) {
            return request;
        }
        // A request's scripts have one API, and that of JetBrains cannot change a header.
        if (request.scripts().api() == Scripts.Api.JETBRAINS) {
            note.accept("the variable in its Basic header is sent as it is, so its value must be in Base64.");
            return request;
        }
        return request.withScripts(request.scripts().with(Scripts.Phase.BEFORE, ENCODE.formatted(header)));
    }

    /** Both tools take {@code Basic user password} and {@code Digest user password} for credentials. */
    static Request addTo(Request request, Consumer<String> note) {
        String header = request.header("Authorization").orElse("");
        if (header.matches("(?i)(AWS|COGNITO) .*")) {
            note.accept("its " + header.split(" ", 2)[0] + " auth does not carry over.");
        }
        Matcher login = Pattern.compile("(?i)(Basic|Digest) +((?:\\{\\{[^{}]*}}|[^\\s:=])++)[: ] *(.*)")
                .matcher(header);
        if (!login.matches()) {
            return request;
        }
        return HttpBodies.without(request, "Authorization")
                .withAuth(
                        login.group(1).equalsIgnoreCase("Basic")
                                ? BasicAuth.of(login.group(2), login.group(3))
                                : DigestAuth.of(login.group(2), login.group(3)));
    }
}
