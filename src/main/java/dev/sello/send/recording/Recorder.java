package dev.sello.send.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Media;
import dev.sello.http.Head;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.Redactor;
import dev.sello.request.Request;
import dev.sello.request.SecretNames;
import dev.sello.send.CheckedResponse;
import dev.sello.send.KnownSecrets;
import dev.sello.send.RequestSource;
import dev.sello.send.SendOutcome;
import dev.sello.store.history.Entry;
import dev.sello.store.history.Recording;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;

/** Turns a send into what the history stores. Nothing reaches the database except through here. */
public final class Recorder {
    static final int LONGEST_TEXT = 256 * 1024;

    /** Read beyond the cut and redacted first, so that a secret on the edge is not left half there. */
    private static final int OVERLAP = 16 * 1024;

    private Recorder() {}

    /** The body is read during the call. */
    public static Recording of(SendOutcome attempt) {
        RequestSource source = attempt.source();
        CheckedResponse sent = attempt.sent();
        Problem problem = attempt.problem();
        Bytes body = attempt.body();
        Redactor redactor =
                sent == null ? new Redactor(KnownSecrets.around(source.request(), attempt.context())) : sent.redactor();
        UnaryOperator<String> clean = text -> shorten(text, redactor);
        Request request = Scrubbed.of(source.request(), redactor);
        String file =
                source.file() == null ? "" : source.file().toAbsolutePath().toString();
        String written = RequestDocument.of(request).source().text();
        if (sent == null) {
            return new Recording(
                    new Entry(0, Instant.now(), file, request.method(), request.url(), 0, Duration.ZERO, 0),
                    new Entry.Detail(written, "", problem == null ? "" : problem.describeInWindow(), "", ""));
        }
        Response response = sent.response();
        Head head = response.head();
        String origin = head.first().url().origin();
        Media media = Media.detect(head.contentType(), body.slice(0, Media.SAMPLE));
        String text = media.form() == Media.Form.TEXT
                ? clean.apply(new String(body.slice(0, LONGEST_TEXT + OVERLAP), media.charset()))
                : "(binary data is not kept)";
        String headers = head.headers().stream()
                .map(header -> header.name() + ": "
                        + (header.name().equals("set-cookie")
                                ? header.value().replaceFirst("=[^;]*", "=" + Field.MASK)
                                : SecretNames.isName(header.name()) ? Field.MASK : clean.apply(header.value()))
                        + "\n")
                .collect(joining());
        return new Recording(
                new Entry(
                        0,
                        Instant.now(),
                        file,
                        request.method(),
                        origin + clean.apply(head.first().shownUrl().substring(origin.length())),
                        head.status(),
                        response.time(),
                        response.size()),
                new Entry.Detail(
                        written,
                        clean.apply(head.first().describe(false)),
                        head.protocol() + " " + head.statusText() + "\n" + headers,
                        clean.apply(head.contentType()),
                        text));
    }

    private static String shorten(String text, Redactor redactor) {
        boolean cut = text.length() > LONGEST_TEXT || text.getBytes(UTF_8).length > LONGEST_TEXT;
        String hidden = redactor.redactAnswer(text.substring(0, Math.min(text.length(), LONGEST_TEXT + OVERLAP)));
        return cut ? hidden.substring(0, Math.max(0, hidden.length() - OVERLAP)) + "\n(the rest is not kept)" : hidden;
    }
}
