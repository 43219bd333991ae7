package dev.sello.checks;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.render.Rendition;
import dev.sello.http.Response;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.bytes.Spool;
import dev.sello.platform.bytes.Spools;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A response with its body, for checks and captures to look at. Closing it frees the body. */
public final class Evidence implements AutoCloseable {
    private final Response response;
    private final Spool body;
    private final Rendition rendition;
    private @Nullable Bytes text;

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

    @Override
    public void close() {
        rendition.close();
        body.close();
    }
}
