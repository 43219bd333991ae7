package dev.sello.transfer.exporter;

import dev.sello.auth.AwsAuth;
import dev.sello.auth.AwsSigner;
import dev.sello.http.message.Uploads;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.PartKeys;
import dev.sello.request.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** curl and HTTPie commands for a POSIX shell. */
final class ShellCommand {
    /** Linux refuses an argument over 128 kB, which the shell's own printf does not mind. */
    private static final int LONGEST_ARGUMENT = 30_000;

    private final Snippet request;
    private final List<String> lines = new ArrayList<>();
    private String before = "";

    ShellCommand(Snippet request) {
        this.request = request;
    }

    private String quote(String text) {
        if (text.indexOf(0) >= 0) {
            throw new Failure(
                    Kind.BODY, "A shell command cannot hold a NUL character.", "Use a file body, or another language.");
        }
        return String.join(
                "",
                request.references()
                        .render(
                                text,
                                part -> "'" + part.replace("'", "'\\''") + "'",
                                (name, encoding) -> "\"${" + name + "}\""));
    }

    private String method() {
        return request.method().matches("[A-Z]+") ? request.method() : quote(request.method());
    }

    private String text() {
        return String.join("", request.pieces(text -> text, file -> ""));
    }

    private String join() {
        return before + String.join(" \\\n  ", lines) + "\n";
    }

    String curl() {
        String method = request.method().equals("HEAD") && !request.hasBody()
                ? " --head"
                : request.method().equals(request.hasBody() ? "POST" : "GET") ? "" : " -X " + method();
        lines.add("curl" + method + " --compressed" + (request.typedUrl().contains("[") ? " --globoff" : "")
                + (request.hasDotSegments() ? " --path-as-is " : " ") + quote(request.typedUrl()));
        request.basic().ifPresent(basic -> lines.add("-u " + quote(basic.username() + ":" + basic.password())));
        request.digest()
                .ifPresent(login -> lines.add("--digest -u " + quote(login.username() + ":" + login.password())));
        AwsAuth.signer(request.leftToTool()).ifPresent(this::signWithCurl);
        request.keyParameter()
                .ifPresent(key -> lines.add("--url-query "
                        + quote(request.references().around(key.name(), Percent::component) + "=" + key.value())));
        headers()
                .forEach(header -> lines.add("-H "
                        + quote(
                                header.value().isEmpty()
                                        ? header.name() + ";"
                                        : header.name() + ": " + header.value())));
        if (hasPartKeys()) {
            before = spelledOut();
            lines.add("--data-binary @-");
        } else if (request.body() instanceof Body.Multipart form) {
            if (Stream.concat(form.fields().stream(), form.files().stream())
                    .anyMatch(part -> part.name().contains("="))) {
                throw new Failure(Kind.BODY, "curl cannot name a part with = in it.", "Use another language.");
            }
            form.fields().forEach(field -> lines.add("--form-string " + quote(field.name() + "=" + field.value())));
            for (int i = 0; i < form.files().size(); i++) {
                String path = request.files().get(i).toString();
                lines.add("-F "
                        + quote(form.files().get(i).name() + "=@\""
                                + path.replace("\\", "\\\\").replace("\"", "\\\"") + "\";type="
                                + Uploads.contentType(path)));
            }
        } else if (request.body() instanceof Body.FromFile) {
            if (!request.hasHeader("content-type")) {
                lines.add("-H 'Content-Type:'");
            }
            lines.add("--data-binary " + quote("@" + request.files().get(0)));
        } else if (request.body() instanceof Body.UrlEncoded form
                && request.references().isIn(text())) {
            form.fields()
                    .forEach(field ->
                            lines.add("--data-urlencode " + quote(Percent.form(field.name()) + "=" + field.value())));
        } else if (text().length() > LONGEST_ARGUMENT) {
            before = "printf %s " + quote(text()) + " |\n";
            lines.add("--data-binary @-");
        } else if (request.hasBody()) {
            lines.add("--data-raw " + quote(text()));
        }
        return join();
    }

    private void signWithCurl(AwsSigner signer) {
        lines.add("--aws-sigv4 " + quote("aws:amz:" + signer.region() + ":" + signer.service()));
        lines.add("-u " + quote(signer.accessKey() + ":" + signer.secretKey()));
        if (request.hasHeader(AwsAuth.CONTENT_HASH)) {
            return;
        }
        if (signer.isS3()) {
            // S3 demands this header, and not every curl adds it.
            lines.add("-H " + quote(AwsAuth.CONTENT_HASH + ": UNSIGNED-PAYLOAD"));
        } else if (request.body() instanceof Body.Multipart) {
            throw new Failure(Kind.BODY, "curl cannot sign a multipart body for AWS.", "Use another kind of body.");
        }
    }

    String httpie() {
        boolean form = request.body() instanceof Body.UrlEncoded
                && request.references().isIn(text());
        boolean multipart = request.body() instanceof Body.Multipart && !hasPartKeys();
        boolean piped = request.hasBody() && !form && !multipart;
        lines.add("http" + (piped ? "" : " --ignore-stdin") + (multipart ? " --multipart" : form ? " --form" : "")
                + (request.hasDotSegments() ? " --path-as-is" : "")
                + (request.digest().isPresent() ? " --auth-type=digest" : "")
                + request.basic()
                        .or(request::digest)
                        .map(basic -> " --auth=" + quote(basic.username().replace(":", "\\:") + ":" + basic.password()))
                        .orElse("")
                + " -- " + method() + " " + quote(request.typedUrl()));
        request.keyParameter().ifPresent(key -> lines.add(quote(item(key.name(), "==", key.value()))));
        headers()
                .forEach(header -> lines.add(quote(
                        header.value().isEmpty() ? header.name() + ";" : item(header.name(), ":", header.value()))));
        if (hasPartKeys()) {
            before = spelledOut();
        } else if (request.body() instanceof Body.Multipart parts) {
            parts.fields().forEach(field -> lines.add(quote(item(field.name(), "=", field.value()))));
            for (int i = 0; i < parts.files().size(); i++) {
                lines.add(quote(item(
                        parts.files().get(i).name(), "@", request.files().get(i).toString())));
            }
        } else if (form && request.body() instanceof Body.UrlEncoded fields) {
            fields.fields().forEach(field -> lines.add(quote(item(field.name(), "=", field.value()))));
        } else if (request.body() instanceof Body.FromFile) {
            lines.add("< " + quote(request.files().get(0).toString()));
        } else if (piped) {
            before = "printf %s " + quote(text()) + " |\n";
        }
        return join();
    }

    /** HTTPie splits an item at its first separator, unless a backslash comes before it. */
    private static String item(String name, String separator, String value) {
        return name.replaceAll("[:=@;]", "\\\\$0") + separator + value.replaceAll("^[=@]|(?<=\\\\)[:=@;]", "\\\\$0");
    }

    /** The tools' own options for parts cannot say all of these, nor quote a variable among them. */
    private boolean hasPartKeys() {
        return request.body() instanceof Body.Multipart form
                && form.parts().stream().anyMatch(part -> !part.row().part().equals(PartKeys.NONE));
    }

    private List<Field> headers() {
        return hasPartKeys() ? request.headers() : request.headersWithoutBoundary();
    }

    private String spelledOut() {
        return "{\n  "
                + String.join(
                        "\n  ",
                        request.pieces(
                                text -> "printf %s " + quote(text),
                                file -> "cat " + quote(file.file().toString())))
                + "\n} |\n";
    }
}
