package dev.sello.transfer.httpfile;

import dev.sello.auth.BasicAuth;
import dev.sello.auth.DigestAuth;
import dev.sello.request.Request;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code Authorization} header of a request in an {@code .http} file. */
final class HttpLogins {
    private HttpLogins() {}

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
