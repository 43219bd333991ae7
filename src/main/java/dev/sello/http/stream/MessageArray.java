package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.sello.platform.bytes.Bytes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;

/** Writes a log's received messages as one JSON array. Text that is not JSON is a string, and binary data is one in Base64. */
public final class MessageArray {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();
    private static final int SMALL_BYTES = 64 * 1024;

    private MessageArray() {}

    public static void write(MessageLog log, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, SMALL_BYTES);
        out.write('[');
        boolean first = true;
        for (int i = 0; i < log.size(); i++) {
            StreamMessage message = log.get(i);
            if (message.direction() == StreamMessage.Direction.RECEIVED) {
                if (!first) {
                    out.write(',');
                }
                first = false;
                write(
                        message.size() > SMALL_BYTES
                                ? log.body(i)
                                : Bytes.of(log.body(i).slice(0, SMALL_BYTES)),
                        message.binary(),
                        out);
            }
        }
        out.write(']');
        out.flush();
    }

    private static void write(Bytes body, boolean binary, OutputStream out) throws IOException {
        if (!binary && isJson(body)) {
            for (long at = 0; at < body.size(); at += SMALL_BYTES) {
                out.write(body.slice(at, SMALL_BYTES));
            }
            return;
        }
        try (JsonGenerator json = JSON.createGenerator(out)) {
            if (binary) {
                json.writeBinary(body.stream(), -1);
            } else {
                json.writeString(new InputStreamReader(body.stream(), UTF_8), -1);
            }
        }
    }

    public static boolean isJson(Bytes text) {
        try (JsonParser parser = JSON.createParser(text.stream())) {
            return parser.nextToken() != null && parser.skipChildren().nextToken() == null;
        } catch (IOException notJson) {
            return false;
        }
    }
}
