package dev.sello.variables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.auth.BasicAuth;
import dev.sello.http.message.Prepared;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.SettingsFile;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class VariablesTest extends Sandbox {
    @Test
    void dotenvIsOffUntilAskedFor() {
        write(".env", "A=from-env\nB=2\n");
        request("r", "GET", "/{{A}}/{{ B }}");
        assertThat(send().exits(2).err())
                .contains("r.cartero:2:", "Undefined variables A, B.", "Settings > Security", "--dotenv");
        assertThat(server.all()).isEmpty();
        send("--dotenv").succeeded();
        assertThat(server.last().target()).isEqualTo("/from-env/2");
        new SettingsFile(folders()).save(Setting.DOTENV, true);
        send().succeeded();
        send("--no-dotenv").exits(2);
    }

    @Test
    void onlyTheNearestFileIsUsedAndAFolderOfThatNameIsPassedOver() throws IOException {
        write(".env", "A=far\nONLY_FAR=1\n");
        write("a/.env", "A=near\n");
        Files.createDirectories(project.resolve("a/b/.env"));
        request("a/b/r", "GET", "/{{A}}");
        sello("send", "a/b/r.cartero", "--dotenv").succeeded();
        assertThat(server.last().target()).isEqualTo("/near");
        request("a/b/r", "GET", "/{{ONLY_FAR}}");
        assertThat(sello("send", "a/b/r.cartero", "--dotenv").exits(2).err()).contains("ONLY_FAR", "a/.env");
    }

    @Test
    void theFirstScopeThatHasANameWins() {
        write(".env", "A=env\nB=env\nC=env\nD=env\n");
        environment.putAll(Map.of("A", "process", "B", "process", "C", "process"));
        request(
                "r",
                "GET",
                "/{{A}}/{{B}}/{{C}}/{{D}}",
                "[variables]",
                "A = 'file'",
                "B = ['old', 'file', { value = 'off', active = false }]");
        send("--dotenv", "--process-env", "--var", "A=flag").succeeded();
        assertThat(server.last().target()).isEqualTo("/flag/file/process/env");
        send("--dotenv").succeeded();
        assertThat(server.last().target()).isEqualTo("/file/file/env/env");
    }

    @Test
    void valuesAreEscapedForWhereTheyLand() {
        request(
                "r",
                "POST",
                "/p?q={{Q}}&{{PAIRS}}",
                "[variables]",
                "Q = 'a&b c+%41'",
                "PAIRS = 'x=1&y={{Q}}'",
                "s = '12\" pan'",
                "n = 4",
                "PART = '{\"t\":\"{{s}}\"}'",
                "[body]",
                "type = 'raw'",
                "format = 'json'",
                "body = '{\"size\":\"\\\"{{s}}\",\"n\":{{n}},\"p\":{{PART}}}'");
        send().succeeded();
        assertThat(server.last().target()).isEqualTo("/p?q=a%26b%20c%2B%41&x=1&y=a%26b%20c%2B%41");
        assertThat(server.last().text())
                .isEqualTo("{\"size\":\"\\\"12\\\" pan\",\"n\":4,\"p\":{\"t\":\"12\\\" pan\"}}");
    }

    @Test
    void otherBracesAndOutsideValuesStayText() {
        write(".env", "E={{A}}\n");
        request(
                "r",
                "POST",
                "/",
                "body = '{{!A}} {{a b}} {{}} {{E}} {{{A}}} {{ID}} {{ID}} {{$timestamp}}'",
                "[variables]",
                "A = '1'",
                "ID = '{{$uuid}}'",
                "[headers]",
                "Off = { value = '{{MISSING}}', active = false }");
        send("--dotenv").succeeded();
        assertThat(server.last().text())
                .matches(Pattern.quote("{{A}} {{a b}} {{}} {{A}} {1} ") + "([0-9a-f-]{36}) \\1 [0-9]{10}");
    }

    private Result sendChain(int levels, int copies, String base) {
        request(
                "r",
                "POST",
                "/",
                "body = '{{V" + levels + "}}'",
                "[variables]",
                "V1 = '" + base + "'",
                IntStream.rangeClosed(2, levels)
                        .mapToObj(i -> "V" + i + " = '" + ("{{V" + (i - 1) + "}}").repeat(copies) + "'")
                        .collect(joining("\n")));
        return send();
    }

    @Test
    void nestingAndGrowthAreLimited() {
        sendChain(16, 1, "x").succeeded();
        assertThat(sendChain(17, 1, "x").exits(2).err()).contains("limit of 16 levels");
        sendChain(16, 2, "x".repeat(2048)).succeeded();
        assertThat(server.last().body()).hasSize(64 << 20);
        assertThat(sendChain(16, 2, "x".repeat(2049)).exits(2).err()).contains("limit of 64 MiB");
        sendChain(16, 100, "").succeeded();
    }

    @Test
    void aDotenvValueThatDoublesIsLimitedToo() {
        write(".env", "OK=1\nA=" + "x".repeat(8192) + "\n" + "A=${A}${A}\n".repeat(15));
        request("r", "POST", "/{{OK}}", "body = '{{A}}'");
        assertThat(send("--dotenv").exits(2).err()).contains(".env:17", "limit of 64 MiB");
        request("r", "GET", "/{{OK}}");
        send("--dotenv").succeeded();
    }

    @Test
    void whatIsShownHidesSecretsButNotTheHost() {
        Request request = Request.of("POST", "")
                .withTarget(new Target("{{API}}/x?k={{KEY}}&t=typed-secret&n={{N}}", List.of("t"), List.of()))
                .withHeaders(List.of(
                        Field.of("X-Key", "v {{KEY}}"),
                        new Field("X-Own", "marked-secret", true, true),
                        Field.of("Cookie", "sid=cookie-secret")))
                .withVariables(List.of(Field.of("N", "1")))
                .withAuth(BasicAuth.of("ada", "auth-secret"))
                .withBody(new Body.UrlEncoded(List.of(Field.of("f", "{{KEY}}"))));
        Scope scope = Scopes.rows(request.variables())
                .over(Scopes.values(
                        Map.of("API", "http://u:url-secret@h:81/secret-path", "KEY", "key-secret"), ".env", true));
        Prepared prepared = Prepared.of(new Resolver(scope, names -> null).resolve(request), null);
        assertThat(prepared.describe(false))
                .contains("POST http://h:81/••••••/x?k={{KEY}}&t=••••••&n=1", "X-Key: v {{KEY}}", "f={{KEY}}")
                .doesNotContain("secret");
        assertThat(prepared.describe(true))
                .contains("/secret-path/x?k=key-secret&t=typed-secret", "X-Own: marked-secret");
        assertThat(prepared + " " + prepared.headers() + prepared.payload() + prepared.url() + request.auth()
                        + request.target())
                .doesNotContain("secret");
    }
}
