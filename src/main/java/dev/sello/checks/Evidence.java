package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.jsonpath.JsonQuery;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.render.Rendition;
import dev.sello.content.xpath.XmlQuery;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** A response with its body, for checks and captures to look at. Closing it frees the body. */
public final class Evidence implements AutoCloseable {
    private final Response response;
    private final Spool body;
    private final Rendition rendition;
    private @Nullable Bytes text;
    private @Nullable JsonValue json;
    private @Nullable Document xml;

    public Evidence(Response response, Spool body, Spools spools) {
        this.response = response;
        this.body = body;
        this.rendition = new Rendition(spools.folder(), new Job());
    }

    public Response response() {
        return response;
    }

    /** The body in UTF-8. */
    public Bytes text() {
        if (text == null) {
            Media media = Media.detect(response.head().contentType(), body.slice(0, Media.SAMPLE));
            try {
                text = media.isUtf8()
                        ? body
                        : rendition
                                .render(body, media, new Rendition.Wish(0, ""), early -> {})
                                .bytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text;
    }

    JsonValue json() {
        if (json == null) {
            json = new JsonQuery("$").find(text()).all().get(0);
        }
        return json;
    }

    Document xml() {
        if (xml == null) {
            xml = XmlQuery.parse(string("XPath"));
        }
        return xml;
    }

    /** The reader starts the message if the body is too large for it. */
    String string(String reader) {
        if (text().size() > (long) JsonQuery.MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.USAGE,
                    reader + " works on bodies up to the limit of " + JsonQuery.MAX_MEBIBYTES + " MiB.",
                    "");
        }
        return new String(text().slice(0, (int) text().size()), UTF_8);
    }

    @Override
    public void close() {
        rendition.close();
        body.close();
    }
}
