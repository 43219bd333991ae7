package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class EnvironmentFilesTest extends ImportTest {
    private static final String USES_TOKEN = "GET {{host}}/a\nAuthorization: Bearer {{$auth.token(\"shop\")}}\n";

    private String importWith(String environments, String requests) {
        write("in/http-client.env.json", environments);
        write("in/a.http", requests);
        return sello("import", "http", "in", "-o", "out").succeeded().err();
    }

    private static String shop(String environment, String settings) {
        return "\"%s\": {\"Security\": {\"Auth\": {\"shop\": {%s}}}}".formatted(environment, settings);
    }

    private void issueTokens() {
        server.on("/token", RawServer.json("{\"access_token\":\"issued\"}"));
    }

    @Test
    void commentsAreAllowed() {
        importWith("// ours\n{\"dev\": {/* one */ \"a\": \"x//y\"}}", "GET {{host}}/{{a}}\n");

        assertThat(run("--env", "dev")).containsExactly("GET /x//y [] ");
    }

    @Test
    void aTokenIsFetchedWithTheChosenEnvironmentsSettings() {
        issueTokens();
        String common = """
                "Type": "OAuth2", "Grant Type": "Client Credentials", "Token URL": "{{host}}/token",""";
        write("in/http-client.private.env.json", "{" + shop("test", "\"Client Secret\": \"hush-hush\"") + "}");

        String notes = importWith(
                "{" + shop("dev", common + "\"Client ID\": \"d\", \"Scope\": \"all\"") + ","
                        + shop("test", common + "\"Client ID\": \"t\"") + "}",
                USES_TOKEN);

        assertThat(notes).contains("client secret goes as Basic auth").doesNotContain("hush-hush", "no equivalent");
        assertThat(read("out/sello.toml")).doesNotContain("hush-hush");
        assertThat(run("--env", "test"))
                .satisfiesExactly(
                        token -> assertThat(token)
                                .contains("POST /token", "Basic dDpodXNoLWh1c2g=")
                                .endsWith(" grant_type=client_credentials"),
                        call -> assertThat(call).isEqualTo("GET /a [authorization=Bearer issued] "));
    }

    @Test
    void aPasswordGrantKeepsItsParametersAndSharedSettings() {
        issueTokens();
        String shared = """
                "Grant Type": "Password", "Token URL": "{{host}}/token", "Client ID": "c", "Client Secret": "s",
                "Client Credentials": "in body", "State": "x", "Custom Request Parameters": {
                  "resource": ["r1", "r2"], "prompt": {"Value": "login", "Use": "In Auth Request"}}""";

        String notes = importWith(
                "{" + shop("$shared", shared) + "," + shop("dev", "\"Username\": \"u\", \"Password\": \"p\"") + "}",
                USES_TOKEN);

        assertThat(notes).contains("its OAuth 2 option State does not carry over.");
        assertThat(run("--env", "dev").get(0))
                .endsWith(" grant_type=password&username=u&password=p&client_id=c&client_secret=s"
                        + "&resource=r1&resource=r2");
    }

    @Test
    void aMockTokenIsSentAsItIs() {
        importWith("{" + shop("dev", "\"Type\": \"Mock\", \"Token\": \"fixed\"") + "}", USES_TOKEN);

        assertThat(run("--env", "dev")).containsExactly("GET /a [authorization=Bearer fixed] ");
    }

    @Test
    void theImplicitGrantIsNamedAsMissing() {
        assertThat(importWith("{" + shop("dev", "\"Grant Type\": \"Implicit\"") + "}", USES_TOKEN))
                .contains("{{$auth.token(\"shop\")}} has no equivalent");
    }
}
