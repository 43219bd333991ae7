package dev.sello.transfer.postman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

/** The expected requests are what Newman 6.2 sends, less its own headers. */
class PostmanImportTest extends ImportTest {
    @Test
    void postman() throws Exception {
        program("", "git", "init", "-q").succeeded();
        assertThat(importSample("postman", "postman"))
                .contains(
                        "Users/Get one: its scripts",
                        "digest auth",
                        "Git would commit .env.my-staging",
                        "01-Users/01-Get-one.cartero",
                        "03-etc-passwd.cartero");
        assertThat(read("out/01-Users/01-Get-one.cartero"))
                .contains("# One user", "[inactive-params]", "active = false");
        assertThat(run("--env", "my-staging"))
                .containsExactly(
                        "GET /v2/users/7?q=a%20b&r=x%26y [authorization=Bearer staging-token, x-who=Ada] ",
                        "POST /v2/users [authorization=Basic dTpw, content-type=application/json] {\"n\": \"Ada\"}",
                        "POST /form?k=key [content-type=application/x-www-form-urlencoded] a=1%262",
                        "PUT /text [content-type=text/plain] plain");
    }

    @Test
    void postmanCommentsAreNotSentAndLostOptionsAreListed() {
        assertThat(importText("postman", """
                {"item": [
                  {"name": "a", "protocolProfileBehavior": {"strictSSL": false}, "request": {"method": "POST", "url": "{{host}}/",
                    "body": {"mode": "raw", "raw": "{\\"a\\":\\"//\\"/* x */}", "options": {"raw": {"language": "json"}}}}}]}
                """)).contains("a: its setting strictSSL");
        assertThat(run()).containsExactly("POST / [content-type=application/json] {\"a\":\"//\"}");
        assertThat(importText("postman", """
                {"item": [{"name": "b", "request": {"url": "http://localhost/", "auth": {"type": "oauth2", "oauth2": [
                  {"key": "grant_type", "value": "client_credentials"}, {"key": "addTokenTo", "value": "header"},
                  {"key": "headerPrefix", "value": "Token"}, {"key": "audience", "value": {"id": "api"}}]}}}]}
                """))
                .contains("option audience", "option headerPrefix")
                .doesNotContain("addTokenTo");
    }
}
