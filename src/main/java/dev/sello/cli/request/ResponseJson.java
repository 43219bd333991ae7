package dev.sello.cli.request;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.sello.cli.terminal.JsonOutput;
import dev.sello.content.Media;
import dev.sello.http.Head;
import dev.sello.http.Hop;
import dev.sello.http.Response;
import dev.sello.http.ResponseHeader;
import dev.sello.http.tls.ServerCertificate;
import dev.sello.http.tls.TlsSession;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.text.Json;
import dev.sello.problem.Problem;
import dev.sello.runner.report.JsonReport;
import dev.sello.send.CheckedResponse;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The output of {@code sello send --json}. Its keys are a promise to scripts. */
final class ResponseJson {
    private ResponseJson() {}

    /** The body is null if it went to a file. */
    static void print(CheckedResponse sent, @Nullable Bytes body, OutputStream out) throws IOException {
        Response response = sent.response();
        Head head = response.head();
        JsonOutput.stream(out, json -> {
            json.writeStartObject();
            json.writeNumberField("status", head.status());
            json.writeArrayFieldStart("headers");
            for (ResponseHeader header : head.headers()) {
                json.writeStartObject();
                json.writeStringField("name", header.name());
                json.writeStringField("value", header.value());
                json.writeEndObject();
            }
            json.writeEndArray();
            writeBody(json, head, body);
            json.writeNumberField("timeMs", response.time().toMillis());
            json.writeNumberField("waitingMs", head.waiting().toMillis());
            json.writeNumberField("downloadMs", response.download().toMillis());
            writePhases(json, response);
            writeTls(json, head.tls().orElse(null));
            json.writeNumberField("size", response.size());
            json.writeNumberField("wireSize", response.wireSize());
            json.writeBooleanField("complete", response.cutShort() == null);
            json.writeStringField("url", head.last().shownUrl());
            json.writeStringField("protocol", head.protocol());
            json.writeFieldName("warnings");
            Json.write(json, head.warnings().stream().map(Problem::describe).toList());
            json.writeFieldName("sentFirst");
            Json.write(json, JsonReport.sentFirst(sent.sentFirst()));
            json.writeFieldName("checks");
            Json.write(json, JsonReport.checks(sent.checks()));
            json.writeNumberField("graphQlErrors", sent.graphQlErrors());
            json.writeArrayFieldStart("redirects");
            for (Hop hop : head.hops()) {
                json.writeStartObject();
                json.writeNumberField("status", hop.status());
                json.writeStringField("url", hop.url());
                json.writeStringField("location", hop.nextUrl());
                json.writeFieldName("removed");
                json.writeArray(
                        hop.removed().toArray(String[]::new), 0, hop.removed().size());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void writeBody(JsonGenerator json, Head head, @Nullable Bytes body) throws IOException {
        json.writeFieldName("body");
        if (body == null) {
            json.writeNull();
            return;
        }
        Media media = Media.detect(head.contentType(), body.slice(0, Media.SAMPLE));
        if (media.form() == Media.Form.TEXT) {
            json.writeString(new InputStreamReader(body.stream(), media.charset()), -1);
        } else {
            json.writeBinary(body.stream(), -1);
        }
        json.writeStringField("bodyEncoding", media.form() == Media.Form.TEXT ? "text" : "base64");
    }

    private static void writePhases(JsonGenerator json, Response response) throws IOException {
        Head head = response.head();
        json.writeObjectFieldStart("phases");
        json.writeNumberField("redirectsMs", head.phases().redirects().toMillis());
        json.writeNumberField("lookUpMs", head.phases().lookUp().toMillis());
        json.writeNumberField("waitMs", head.lastWait().toMillis());
        json.writeNumberField("downloadMs", response.download().toMillis());
        json.writeEndObject();
    }

    private static void writeTls(JsonGenerator json, @Nullable TlsSession tls) throws IOException {
        json.writeFieldName("tls");
        if (tls == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("protocol", tls.protocol());
        json.writeStringField("cipher", tls.cipher());
        json.writeArrayFieldStart("certificates");
        for (ServerCertificate certificate : tls.certificates()) {
            json.writeStartObject();
            json.writeStringField("subject", certificate.subject());
            json.writeStringField("issuer", certificate.issuer());
            json.writeStringField("notBefore", certificate.notBefore().toString());
            json.writeStringField("notAfter", certificate.notAfter().toString());
            json.writeFieldName("names");
            Json.write(json, certificate.names());
            json.writeStringField("sha256", certificate.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
