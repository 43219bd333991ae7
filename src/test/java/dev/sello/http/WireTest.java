package dev.sello.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.files.Resources;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What arrives on a raw socket. */
class WireTest extends Sandbox {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/a?q=red fox&r=x%20y | /a?q=red%20fox&r=x%20y",
                "/a?q=oak+elm&ids=1,2&$top=3 | /a?q=oak+elm&ids=1,2&$top=3",
                "/a?off=15% | /a?off=15%25",
                "/é/../b//c[0]?f[a]=^#top | /%C3%A9/../b//c%5B0%5D?f[a]=%5E",
                "/%2f%zz?a&&b= | /%2f%25zz?a&&b="
            })
    void theUrlGoesOutAsTyped(String typedUrl, String target) {
        request("r", "GET", typedUrl);
        send().succeeded();
        assertThat(server.last().line()).isEqualTo("GET " + target + " HTTP/1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "post", "PUT", "PATCH", "DELETE", "OPTIONS", "HEAD", "TRACE", "PropFind"})
    void aBodyGoesWithAnyMethod(String method) {
        request("r", method, "/", "body = 'héllo'");
        send().succeeded();
        assertThat(server.last().method()).isEqualTo(method.toUpperCase(Locale.ROOT));
        assertThat(server.last().text()).isEqualTo("héllo");
        assertThat(server.last().header("Content-Type")).isEqualTo("application/octet-stream");
    }

    @Test
    void aPlainRequestHasOnlyTheDefaultHeaders() {
        request("r", "GET", "  127.0.0.1:" + server.port() + " ");
        assertThat(send().succeeded().out()).isEqualTo("ok");
        assertThat(server.last().headerLines())
                .filteredOn(line -> !line.equals("Content-Length: 0"))
                .containsExactlyInAnyOrder(
                        "Host: 127.0.0.1:" + server.port(),
                        "Accept: */*",
                        "Accept-Encoding: gzip, deflate, br",
                        "User-Agent: Sello/" + Resources.version());
    }

    @Test
    void typedHeadersReplaceTheDefaultsAndRepeat() {
        request(
                "r",
                "POST",
                "/",
                "body = 'abc'",
                "[headers]",
                "user-AGENT = 'mine'",
                "X-Hop = ['1', '2']",
                "authorization = 'Token t'",
                "Host = 'virtual.test'",
                "Connection = 'close'",
                "Expect = '100-continue'",
                "Upgrade = 'none'",
                "Content-Length = '99'",
                "[authorization]",
                "type = 'bearer'",
                "token = 'unused'");
        send().succeeded();
        assertThat(server.last().headerLines())
                .contains(
                        "user-AGENT: mine",
                        "Host: virtual.test",
                        "Connection: close",
                        "Expect: 100-continue",
                        "Upgrade: none");
        assertThat(server.last().headers("X-Hop")).containsExactly("1", "2");
        assertThat(Stream.of("User-Agent", "Authorization", "Content-Length").map(server.last()::header))
                .containsExactly("mine", "Token t", "3");
    }

    @Test
    void aTypedChunkedEncodingIsHonoured() {
        request("r", "POST", "/", "body = 'abc'", "[headers]", "Transfer-Encoding = 'chunked'");
        send().succeeded();
        assertThat(server.last().text()).isEqualTo("abc");
        assertThat(server.last().headers("Content-Length")).isEmpty();
    }

    @Test
    void credentialsBecomeAnAuthorizationHeader() {
        request("r", "GET", "/", "[authorization]", "type = 'basic'", "username = 'adá'", "password = 'p:w'");
        send().succeeded();
        request("r", "GET", "http://ada:p%40ss@127.0.0.1:" + server.port());
        send().succeeded();
        request("r", "GET", "/", "[authorization]", "type = 'bearer'", "token = 't0k'");
        send().succeeded();
        assertThat(server.all())
                .map(arrived -> arrived.header("Authorization"))
                .containsExactly("Basic YWTDoTpwOnc=", "Basic YWRhOnBAc3M=", "Bearer t0k");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "X-Name = 'café' | X-Name has a character outside",
                "X-Name = \"a\\r\\nEvil: 1\" | X-Name has a line break",
                "'X-Name: hunter2' = '1' | is not valid"
            })
    void aHeaderThatWouldBeMangledIsRefused(String row, String message) {
        request("r", "GET", "/", "[headers]", row);
        assertThat(send().exits(2).err()).contains(message, "X-Name").doesNotContain("hunter2");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void formFieldsKeepTableOrder() {
        request(
                "r",
                "POST",
                "/",
                "[body]",
                "type = 'urlencoded'",
                "[body.variables]",
                "z = ['1 +', { value = 'off', active = false }, { value = 'é', position = 4 }]",
                "'a&' = '%41'");
        send().succeeded();
        assertThat(server.last().text()).isEqualTo("z=1+%2B&a%26=%2541&z=%C3%A9");
    }

    @Test
    void aHandTypedMultipartTypeGetsTheRealBoundary() {
        write("bär.txt", "line\n");
        request(
                "r",
                "POST",
                "/",
                "[headers]",
                "content-type = 'multipart/form-data; boundary=wrong'",
                "[body]",
                "type = 'multipart'",
                "[body.variables]",
                "'a\"b' = 'é'",
                "[body.files]",
                "f = 'bär.txt'");
        send().succeeded();
        assertThat(server.last().header("Content-Type")).matches("multipart/form-data; boundary=sello-[0-9a-f]{32}");
        assertThat(server.last()
                        .text()
                        .replace(server.last().header("Content-Type").split("=")[1], "B"))
                .isEqualTo(
                        "--B\r\nContent-Disposition: form-data; name=\"a%22b\"\r\n\r\né\r\n--B\r\nContent-Disposition: form-data; name=\"f\"; filename=\"bär.txt\"\r\n"
                                + "Content-Type: text/plain\r\n\r\nline\n\r\n--B--\r\n");
    }

    @Test
    void aFileBodyMustLieInsideTheRequestsFolder() throws IOException {
        byte[] bytes = {0, -1, 13, 10};
        write("sub/data.bin", bytes);
        Path outside = write("../private.txt", "private");
        Files.createSymbolicLink(project.resolve("link"), outside);
        for (String path : List.of("../private.txt", "link", outside.toString())) {
            request("r", "PUT", "/", "[body]", "type = 'file'", "path = '" + path + "'");
            assertThat(send().exits(2).err()).contains("r.cartero:6:", "outside the request's folder");
        }
        assertThat(server.all()).isEmpty();
        request("r", "PUT", "/", "[body]", "type = 'file'", "path = 'sub/data.bin'", "content_type = 'image/x'");
        send().succeeded();
        assertThat(server.last().body()).isEqualTo(bytes);
        assertThat(server.last().header("Content-Type")).isEqualTo("image/x");
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, localhost, localhost",
        "::1, localhost, localhost",
        "127.0.0.1, my_service, my_service",
        "127.0.0.1, bücher.test, xn--bcher-kva.test"
    })
    void aHostIsReachedOnWhicheverAddressListens(String address, String host, String header) throws IOException {
        try (RawServer listening = new RawServer(address, null)) {
            request("r", "GET", "http://" + host + ":" + listening.port() + "/");
            send().succeeded();
            assertThat(listening.last().header("Host")).isEqualTo(header + ":" + listening.port());
        }
    }

    @Test
    void aDroppedConnectionIsNotRetried() {
        server.answer((arrived, socket) -> socket.close());
        request("r", "GET", "/");
        assertThat(send().exits(3).err()).contains("closed the connection without an answer");
        assertThat(server.all()).hasSize(1);
    }

    @Test
    void eachSendHasItsOwnConnectionAndClosesIt() {
        List<Integer> afterAnswer = new CopyOnWriteArrayList<>();
        server.answer((arrived, socket) -> {
            RawServer.reply(200, "ok").answer(arrived, socket);
            afterAnswer.add(socket.getInputStream().read());
        });
        request("r", "POST", "/");
        send().succeeded();
        send().succeeded();
        eventually(() -> assertThat(afterAnswer).containsExactly(-1, -1));
    }

    @Test
    void eachFailureHasItsOwnWords() throws IOException {
        request(
                "r",
                "GET",
                "http://nowhere.test/?key={{K}}",
                "[variables]",
                "K = { value = 'hunter2', secret = true }");
        assertThat(send().exits(3).err())
                .contains("r.cartero:2:1: The host nowhere.test was not found.")
                .doesNotContain("hunter2");
        request("r", "GET", "ftp://localhost/");
        assertThat(send().exits(2).err()).contains("The scheme ftp:// is not supported.");
        request("r", "GET", "http://a b/");
        assertThat(send().exits(2).err()).contains("host is not a valid name");
        request("r", "GET", "/");
        server.answer((arrived, socket) -> RawServer.send(socket, "SSH-2.0-hello\r\n"));
        assertThat(send().exits(3).err()).contains("did not answer with valid HTTP");
        server.close();
        assertThat(send().exits(3).err())
                .contains("127.0.0.1:" + server.port() + " refused the connection.", "server is running");
    }
}
