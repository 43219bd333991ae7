package dev.sello.transfer.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.request.Body;
import dev.sello.request.Request;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SocketImportTest extends ImportTest {
    private Request imported(String format, String text) {
        importText(format, text);
        List<Path> files = RequestFiles.under(List.of(project.resolve("out")));
        assertThat(files).hasSize(1);
        Request request = RequestDocument.read(files.get(0)).request();
        assertThat(request.method() + " " + request.url()).isEqualTo("GET ws://localhost:1/live");
        assertThat(request.body()).isEqualTo(Body.NONE);
        return request;
    }

    private static List<String> messages(Request request) {
        return request.webSocket().messages().stream()
                .map(message -> message.name() + "|" + message.text())
                .toList();
    }

    @Test
    void brunoBlocksAreMessagesInOrder() {
        Request request = imported(
                "bruno",
                "meta {\n  name: live\n  type: ws\n}\nws {\n  url: ws://localhost:1/live\n  body: ws\n}\nheaders {\n  X-A: 1\n}\n"
                        + "body:ws {\n  name: one\n  content: '''\n    {\"a\": 1}\n  '''\n}\nbody:ws {\n  name: two\n  content: hi\n}\n");
        assertThat(messages(request)).containsExactly("one|{\"a\": 1}", "two|hi");
        assertThat(request.header("X-A")).contains("1");
    }

    @Test
    void brunoYamlHasOneMessage() {
        assertThat(
                        messages(
                                imported(
                                        "bruno",
                                        "info:\n  name: live\n  type: websocket\nwebsocket:\n  url: localhost:1/live\n  message:\n    type: text\n    data: hi\n")))
                .containsExactly("|hi");
    }

    @Test
    void httpFileMessagesAreSetApart() {
        assertThat(messages(imported(
                        "http", "WEBSOCKET ws://localhost:1/live\n\n===\n{\"a\": 1}\n=== wait-for-server\nhi\n")))
                .containsExactly("|{\"a\": 1}", "|hi");
    }

    @Test
    void insomniaPayloadIsAMessage() {
        assertThat(messages(imported(
                        "insomnia",
                        "{'__export_format': 4, 'resources': [{'_id': 'ws-req_1', 'parentId': 'w', '_type': 'websocket_request', 'name': 'live', 'url': 'ws://localhost:1/live'}, "
                                        .replace('\'', '"')
                                + "{'_id': 'p', 'parentId': 'ws-req_1', '_type': 'websocket_payload', 'value': '{{ _.room }}'}]}"
                                        .replace('\'', '"'))))
                .containsExactly("|{{room}}");
    }

    @Test
    void postmanBodyIsAMessage() {
        assertThat(messages(imported(
                        "postman",
                        "{'info': {'name': 'c'}, 'item': [{'name': 'live', 'request': {'method': 'GET', 'url': 'ws://localhost:1/live', 'body': {'mode': 'raw', 'raw': 'hi'}}}]}"
                                .replace('\'', '"'))))
                .containsExactly("|hi");
    }
}
