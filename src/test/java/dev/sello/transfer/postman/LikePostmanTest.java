package dev.sello.transfer.postman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What {@code like-postman} changes for an imported collection. In the JSON, a backtick stands for a double quote. */
class LikePostmanTest extends ImportTest {
    private String imported(String collection, String... others) {
        write("in/collection.json", collection.replace('`', '"'));
        for (int i = 0; i < others.length; i++) {
            write("in/values" + i + ".json", others[i].replace('`', '"'));
        }
        return sello("import", "postman", "in", "-o", "out").succeeded().all();
    }

    private static String script(String listen, String source) {
        return "`event`: [{`listen`: `" + listen + "`, `script`: {`exec`: `" + source + "`}}]";
    }

    @Test
    void valuesAreSpelledAsInPostmanUntilTheOptionIsOff() {
        imported("""
{`item`: [{`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/a?to={{v}}&q='x'`, `body`: {`mode`: `urlencoded`,
  `urlencoded`: [{`key`: `k`, `value`: `a b*~`}, {`key`: `j`, `value`: `1`}, {`key`: `k`, `value`: `2`}]}}},
 {`name`: `b`, `request`: {`method`: `POST`, `url`: `{{host}}/b`,
  `body`: {`mode`: `raw`, `raw`: `[\\`{{j}}\\`]`, `options`: {`raw`: {`language`: `json`}}}}},
 {`name`: `c`, `request`: {`method`: `POST`, `url`: `{{host}}/c`, `body`: {`mode`: `raw`, `raw`: `a=1+{{v}}`},
  `header`: [{`key`: `Content-Type`, `value`: `application/x-www-form-urlencoded`}]}}]}
""");
        String form = " [content-type=application/x-www-form-urlencoded] ";
        assertThat(run("--var", "v=a@b&c", "--var", "j=x\\n"))
                .containsExactly(
                        "POST /a?to=a@b&c&q=%27x%27" + form + "k=a%20b%2A~&k=2&j=1",
                        "POST /b [content-type=application/json] [\"x\\n\"]",
                        "POST /c" + form + "a=1+a@b&c");
        write(
                "out/sello.toml",
                read("out/sello.toml").replace("like-postman = true", "").replace("encode-variables = false", ""));
        assertThat(run("--var", "v=a@b&c", "--var", "j=x\\n"))
                .contains(
                        "POST /a?to=a%40b%26c&q='x'" + form + "k=a+b*%7E&j=1&k=2",
                        "POST /b [content-type=application/json] [\"x\\\\n\"]");
    }

    @Test
    void anEmptyBearerTokenIsLeftOutAndAListIsJoined() {
        imported(
                "{`auth`: {`type`: `bearer`, `bearer`: {`token`: `{{who}}`}}, `item`: [{`name`: `a`, `request`: `{{host}}/{{ids}}`, "
                        + script("prerequest", "pm.environment.set('who', ''); pm.environment.set('ids', [1, 2])")
                        + "}]}");
        assertThat(run()).containsExactly("GET /1,2 [] ");
    }

    @Test
    void unsettingAnEnvironmentsValueShowsTheCollections() {
        imported(
                "{`variable`: [{`key`: `v`, `value`: `outer`}, {`key`: `token`, `value`: `old`}], `item`: [{`name`: `a`, `request`: `{{host}}/{{v}}/{{token}}`, "
                        + script("test", "pm.environment.unset('v'); pm.environment.unset('token')")
                        + "}, {`name`: `b`, `request`: `{{host}}/{{v}}/{{token}}`}]}",
                "{`name`: `e`, `values`: [{`key`: `v`, `value`: `inner`}, {`key`: `token`, `value`: `new`}]}");
        assertThat(run("--env", "e")).containsExactly("GET /inner/new [] ", "GET /outer/old [] ");
    }

    @Test
    void aValueThatIsUnsetEverywhereGoesOutAsItsPlaceholder() {
        imported(
                "{`variable`: [{`key`: `v`, `value`: `1`}], `item`: [{`name`: `a`, `request`: {`url`: `{{host}}/{{v}}`, `header`: [{`key`: `x-v`, `value`: `{{v}}`}]}, "
                        + script("prerequest", "pm.collectionVariables.unset('v')") + "}]}");
        assertThat(run()).containsExactly("GET /%7B%7Bv%7D%7D [x-v={{v}}] ");
    }

    @Test
    void withoutTheOptionAnUnsetValueStopsTheSend() {
        imported("{`item`: [{`name`: `a`, `request`: `{{host}}/{{v}}`, "
                + script("prerequest", "pm.environment.set('v', 1); pm.environment.unset('v')") + "}]}");
        write("out/sello.toml", read("out/sello.toml").replace("like-postman = true", ""));
        assertThat(sello("run", "out", "--var", "host=" + server.url("")).all())
                .contains("Undefined variable v", "A script has unset it.");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void eachScopeSeesOnlyItsOwnValues() {
        imported(
                "{`variable`: [{`key`: `c`, `value`: `C`}, {`key`: `token`, `value`: ``}], `item`: [{`name`: `a`, `request`: `{{host}}/{{out}}`, "
                        + script(
                                "prerequest",
                                "pm.variables.set('out', [pm.globals, pm.collectionVariables, pm.environment]"
                                        + ".map((scope) => ['g', 'c', 'e'].map((name) => scope.get(name)).join('')).join('-') + pm.collectionVariables.get('token'))")
                        + "}]}",
                "{`name`: `e`, `values`: [{`key`: `e`, `value`: `E`}]}",
                "{`_postman_variable_scope`: `globals`, `values`: [{`key`: `g`, `value`: `G`}]}");
        assertThat(run("--env", "e")).containsExactly("GET /G-C-E [] ");
    }

    @Test
    void aScriptsVariableLeavesAPathVariableAloneAndAClashGetsANote() {
        assertThat(imported(
                        "{`item`: [{`name`: `a`, `request`: {`url`: {`raw`: `{{host}}/:id`, `variable`: [{`key`: `id`, `value`: `7`}]}}, "
                                + script("prerequest", "pm.globals.set('id', 8)") + "}]}",
                        "{`name`: `e`, `values`: [{`key`: `id`, `value`: `9`}]}"))
                .contains("the variable id: what a script sets wins");
        assertThat(run()).containsExactly("GET /7 [] ");
    }

    @Test
    void aFileThatWasNeverChosenIsAnEmptyPart() {
        imported(
                "{`item`: [{`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/`, `body`: {`mode`: `formdata`, `formdata`: [{`key`: `f`, `type`: `file`, `src`: ``}]}}, "
                        + script(
                                "prerequest",
                                "pm.request.headers.add({key: 'Content-Type', value: 'application/json'})")
                        + "}]}");
        assertThat(run().get(0))
                .contains("content-type=multipart/form-data; boundary=", "name=\"f\"; filename=\"\"|||--");
    }

    @Test
    void aScriptReadsTheFilesPathAndFindsNoJsonAtAnEmptyPath() {
        server.answer(RawServer.json("{}"));
        imported(
                "{`item`: [{`name`: `a`, `request`: {`method`: `PUT`, `url`: `{{host}}/a`, `body`: {`mode`: `file`, `file`: {`src`: `a.txt`}}}, "
                        + script(
                                "test",
                                "pm.response.to.not.have.jsonBody(''); pm.variables.set('src', pm.request.body.file.src)")
                        + "}, {`name`: `b`, `request`: `{{host}}/{{src}}`, "
                        + script("test", "pm.request.body.file.src") + "}]}");
        write("out/a.txt", "text");
        assertThat(run()).endsWith("GET /a.txt [] ");
    }

    @Test
    void aScriptsOwnErrorFailsTheRequestButOnlyWhatSelloLacksStopsIt() throws IOException {
        imported("{`item`: [{`name`: `a`, `request`: `{{host}}/a`, " + script("prerequest", "missing()") + "},"
                + "{`name`: `b`, `request`: `{{host}}/b`, " + script("prerequest", "pm.vault") + "},"
                + "{`name`: `c`, `request`: `{{host}}/c`, " + script("test", "setTimeout(() => late())") + "}]}");
        var run = sello("run", "out", "--json", "--var", "host=" + server.url(""));
        assertThat(server.all()).extracting(RawServer.Arrived::target).containsExactly("/a", "/c");
        assertThat(run.json().get("requests"))
                .extracting(request -> request.get("passed").asBoolean())
                .containsExactly(false, false, true);
        assertThat(run.all()).contains("missing is not defined", "does not offer pm.vault", "late is not defined");
    }

    @Test
    void aCsvNumberAndRedirectsAreNamedAsDifferences() {
        assertThat(imported(
                        "{`item`: [{`name`: `a`, `request`: `{{host}}/`, " + script("prerequest", "data.n") + "}]}"))
                .contains("sends no Referer");
        write("rows.csv", "n\n7\n");
        assertThat(sello("run", "out", "--data", "rows.csv", "--var", "host=" + server.url(""))
                        .succeeded()
                        .all())
                .contains("keeps the cells of a CSV file as text");
    }

    @Test
    void sugarWordingAndDigestAreNamedAsDifferences() {
        assertThat(imported("{`auth`: {`type`: `digest`}, `item`: [{`name`: `a`, `request`: `{{host}}/`, "
                        + script("test", "[1].average(); pm.expect(f).to.throw('expected 1')") + "}]}"))
                .contains("wording differs", "Sugar's methods", "waits for a challenge");
    }

    @Test
    void anEventThatIsNotInAListRuns() {
        imported(
                "{`item`: [{`name`: `a`, `request`: `{{host}}/{{v}}`, `event`: {`listen`: `prerequest`, `script`: {`exec`: `pm.variables.set('v', 1)`}}}]}");
        assertThat(run()).containsExactly("GET /1 [] ");
    }

    @Test
    void aScriptSeesTheDescriptionAndTheHostHeader() {
        imported("{`item`: [{`name`: `a`, `request`: {`url`: `{{host}}/a`, `description`: `Why`}, "
                + script("test", "pm.variables.set('v', request.description + pm.request.headers.has('host'))")
                + "}, {`name`: `b`, `request`: `{{host}}/{{v}}`}]}");
        assertThat(run()).endsWith("GET /Whytrue [] ");
    }

    @Test
    void anAddressKeepsItsLoginAndLineBreaksAndAnOddNameGetsANote() {
        String port = server.url("").replaceAll(".*:", "");
        assertThat(imported(
                        "{`variable`: [{`key`: `a&b`, `value`: `1`}], `item`: [{`name`: `a`, `request`: {`url`: {`auth`: {`user`: `u`, `password`: `p`},"
                                + "`host`: `127.0.0.1`, `port`: `" + port
                                + "`, `query`: [{`key`: `q`, `value`: `x\\n`}]}}}]}"))
                .contains("the variable a&b: a placeholder cannot hold");
        assertThat(run()).containsExactly("GET /?q=x%0A [authorization=Basic dTpw] ");
    }

    @Test
    void aFormHasOneTypeThoughAScriptAddsAnother() {
        imported(
                "{`item`: [{`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/`, `header`: [{`key`: `Content-Type`, `value`: `multipart/form-data`}], `body`: {`mode`: `formdata`, `formdata`: [{`key`: `f`, `value`: `1`}]}}, "
                        + script(
                                "prerequest",
                                "pm.request.headers.add({key: 'Content-Type', value: 'application/json'})")
                        + "}]}");
        run();
        assertThat(server.last().headers("Content-Type"))
                .singleElement()
                .asString()
                .startsWith("multipart/form-data; boundary=");
    }
}
