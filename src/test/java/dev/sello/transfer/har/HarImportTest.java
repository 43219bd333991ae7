package dev.sello.transfer.har;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class HarImportTest extends ImportTest {
    private static final String RECORDING = """
            {"log": {"entries": [
              {"request": {"method": "POST", "url": "https://shop.test/login?token=a%2Bb-secret",
                "headers": [{"name": ":path", "value": "/"}, {"name": "x-app", "value": "1"}, {"name": "cookie", "value": "a=secret"}, {"name": "cookie", "value": "b=2"}],
                "postData": {"mimeType": "application/json", "text": "{\\"password\\":\\"my\\\\\\"secret\\",\\"t\\":\\"{{x}}\\"}"}}},
              {"request": {"method": "GET", "url": "https://shop.test/logo"}, "response": {"content": {"mimeType": "image/png"}}},
              {"request": {"method": "GET", "url": "https://shop.test/me", "headers": [{"name": "x-app", "value": "1"}, {"name": "authorization", "value": "Bearer secret"}]}}]}}
            """;

    @Test
    void aRecordingIsSentAgainWithItsSecretsOutsideTheFiles() {
        assertThat(importText("auto", RECORDING)).contains("logo: images");
        assertThat(read("out/sello.toml")).contains("https://shop.test", "x-app");
        assertThat(read("out/01-post-login.cartero") + read("out/02-get-me.cartero"))
                .doesNotContain("secret", "shop.test", "x-app");
        assertThat(run("--dotenv", "--var", "baseUrl=" + server.url("")))
                .containsExactly(
                        "POST /login?token=a%2Bb-secret [content-type=application/json, cookie=a=secret; b=2, x-app=1] {\"password\":\"my\\\"secret\",\"t\":\"{{x}}\"}",
                        "GET /me [authorization=Bearer secret, x-app=1] ");
    }

    @Test
    void allKeepsTheImages() {
        write("page.har", RECORDING);
        assertThat(sello("import", "har", "page.har", "-o", "out", "--all")
                        .succeeded()
                        .out())
                .contains("02-get-logo");
        assertThat(sello("import", "postman", "page.har", "-o", "other")
                        .exits(2)
                        .err())
                .contains("format is HAR");
    }
}
