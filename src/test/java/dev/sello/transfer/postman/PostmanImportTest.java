package dev.sello.transfer.postman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected requests are what Newman 6.2 sends, less its own headers. */
class PostmanImportTest extends ImportTest {
    /** Takes JSON in which a backtick stands for a double quote. */
    private String imported(String json) {
        return importText("postman", json.replace('`', '"'));
    }

    @Test
    void readsACollectionWithItsEnvironment() throws Exception {
        program("", "git", "init", "-q").succeeded();
        assertThat(importSample("postman", "postman"))
                .contains("Git would commit .env.my-staging")
                .doesNotContain("scripts", "digest");
        assertThat(read("out/01-Users/01-Get-one.cartero"))
                .contains("# One user", "[inactive-params]", "console.log(1)")
                .doesNotContain("bearer");
        assertThat(run("--env", "my-staging", "--dotenv"))
                .containsExactly(
                        "GET /v2/users/7?q=a%20b&r=x%26y [authorization=Bearer staging-token, x-who=Ada] ",
                        "POST /v2/users [authorization=Basic dTpw, content-type=application/json] {\"n\": \"Ada\"}",
                        "POST /form?k=key [content-type=application/x-www-form-urlencoded] a=1%262",
                        "PUT /text [content-type=text/plain] plain");
    }

    @Test
    void scriptsOfTheCollectionItsFoldersAndItsRequestsRunInOrder() {
        imported("""
{`info`: {`description`: `The shop`}, `variable`: [{`key`: `trail`, `value`: `v`}],
 `event`: [{`listen`: `prerequest`, `script`: {`exec`: [`pm.variables.set('trail',`, `pm.variables.get('trail') + 'c')`]}}],
 `item`: [{`name`: `f`, `event`: [
   {`listen`: `prerequest`, `script`: {`exec`: `const t = pm.variables.get('trail'); pm.variables.set('trail', t + 'f')`}},
   {`listen`: `prerequest`, `disabled`: true, `script`: {`exec`: `throw 1`}},
   {`listen`: `prerequest`, `script`: {`exec`: `const t = pm.variables.get('trail'); pm.variables.set('trail', t + 'g')`}}],
  `item`: [{`name`: `a`, `request`: `{{host}}/{{trail}}`}]}]}
""");
        assertThat(read("out/sello.toml")).startsWith("# The shop");
        assertThat(run()).containsExactly("GET /vcfg [] ");
    }

    @Test
    void anAuthSettingWinsOverATypedHeaderUnlessItIsNoAuth() {
        imported("""
{`auth`: {`type`: `bearer`, `bearer`: [{`key`: `token`, `value`: `{{who}}`}]}, `item`: [
 {`name`: `a`, `request`: {`url`: `{{host}}/a`, `header`: [{`key`: `authorization`, `value`: `Old {{who}}`}]}},
 {`name`: `b`, `request`: {`url`: `{{host}}/b`, `auth`: {`type`: `noauth`}}},
 {`name`: `c`, `request`: {`url`: `{{host}}/c`, `auth`: {`type`: `noauth`}, `header`: [{`key`: `Authorization`, `value`: `Own {{who}}`}]}},
 {`name`: `d`, `request`: {`url`: `{{host}}/d`, `auth`: {`type`: `oauth2`, `oauth2`: {`accessToken`: `{{who}}`, `headerPrefix`: `Token `}}}}]}
""");
        assertThat(run("--var", "who=me"))
                .containsExactly(
                        "GET /a [authorization=Bearer me] ",
                        "GET /b [] ",
                        "GET /c [authorization=Own me] ",
                        "GET /d [authorization=Token me] ");
    }

    @Test
    void oauthGrantsKeepTheirParameters() {
        server.on("/token", RawServer.json("{\"access_token\": \"fresh\", \"token_type\": \"Bearer\"}"));
        imported("""
{`item`: [{`name`: `a`, `request`: {`url`: `{{host}}/a`, `auth`: {`type`: `oauth2`, `oauth2`: [
 {`key`: `grant_type`, `value`: `password_credentials`}, {`key`: `accessTokenUrl`, `value`: `{{host}}/token`},
 {`key`: `clientId`, `value`: `app`}, {`key`: `username`, `value`: `ada`}, {`key`: `password`, `value`: `{{pw}}`},
 {`key`: `audience`, `value`: {`id`: `api`}}, {`key`: `tokenRequestParams`, `value`: [{`key`: `realm`, `value`: `r`}]}]}}}]}
""");
        List<String> sent = run("--var", "pw=x");
        assertThat(sent.get(0))
                .contains("grant_type=password", "username=ada", "password=x", "audience=api", "realm=r");
        assertThat(sent.get(1)).isEqualTo("GET /a [authorization=Bearer fresh] ");
    }

    @Test
    void awsAuthSignsWithPostmansDefaults() {
        imported("""
{`item`: [{`name`: `a`, `request`: {`url`: `{{host}}/`, `auth`: {`type`: `awsv4`, `awsv4`: {`accessKey`: `AK`, `secretKey`: `{{key}}`}}}}]}
""");
        assertThat(run("--var", "key=k").get(0)).contains("AWS4-HMAC-SHA256 Credential=AK/", "/us-east-1/execute-api/");
    }

    @Test
    void bodiesGoOutAsPostmanSendsThem() {
        imported("""
{`item`: [
 {`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/a`, `header`: [{`key`: `Content-Type`, `value`: `application/json`}],
  `body`: {`mode`: `raw`, `raw`: `[1] // why`}}},
 {`name`: `b`, `request`: {`method`: `POST`, `url`: `{{host}}/b`, `body`: {`mode`: `formdata`, `formdata`: []}}},
 {`name`: `c`, `request`: {`method`: `POST`, `url`: `{{host}}/c`, `body`: {`mode`: `urlencoded`, `urlencoded`: []}}},
 {`name`: `d`, `request`: {`method`: `POST`, `url`: `{{host}}/d`, `body`: {`mode`: `formdata`, `formdata`: [
  {`key`: `f`, `type`: `file`, `src`: []}, {`key`: `t`, `value`: `x`, `contentType`: `text/csv`}]}}}]}
""");
        List<String> sent = run();
        assertThat(sent).startsWith("POST /a [content-type=application/json] [1] ", "POST /b [] ", "POST /c [] ");
        assertThat(sent.get(3)).contains("name=\"t\"|Content-Type: text/csv||x", "name=\"f\"; filename=\"\"");
    }

    @Test
    void redirectsAreFollowedUnlessASettingSaysNo() {
        server.on("/old", RawServer.reply(302, "", "Location: /new"));
        assertThat(imported("""
{`item`: [{`name`: `a`, `request`: `{{host}}/old`},
 {`name`: `b`, `protocolProfileBehavior`: {`followRedirects`: false, `strictSSL`: false}, `request`: `{{host}}/old`}]}
""")).contains("its setting strictSSL").doesNotContain("followRedirects");
        assertThat(run()).containsExactly("GET /old [] ", "GET /new [] ", "GET /old [] ");
    }

    @Test
    void anEmptyPathVariableStopsTheSend() {
        imported("""
{`item`: [{`name`: `a`, `request`: {`method`: `DELETE`, `url`: {`raw`: `{{host}}/pets/:id`, `variable`: [{`key`: `id`, `value`: ``}]}}}]}
""");
        assertThat(sello("run", "out", "--var", "host=" + server.url("")).all()).contains("Undefined variable");
        assertThat(run("--var", "id=7")).containsExactly("DELETE /pets/7 [] ");
    }

    @Test
    void aMultipartBodyReplacesATypedFormType() {
        imported("""
{`item`: [{`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/`, `body`: {`mode`: `formdata`, `formdata`: [{`key`: `a`, `value`: `1`}]},
 `header`: [{`key`: `Content-Type`, `value`: `application/x-www-form-urlencoded`}]}}]}
""");
        assertThat(run().get(0)).contains("content-type=multipart/form-data; boundary=");
    }

    @Test
    void scriptsGetPostmansLeniency() {
        server.answer(RawServer.json("{}"));
        imported("""
{`item`: [{`name`: `a`, `request`: {`method`: `POST`, `url`: `{{host}}/a`,
  `body`: {`mode`: `urlencoded`, `urlencoded`: [{`key`: `k`, `value`: `1`}, {`key`: `k`, `value`: `2`}]}},
 `event`: [{`listen`: `test`, `script`: {`exec`: [
  `pm.environment.set('id', pm.response.json().id);`,
  `const seen = [responseHeaders.hasOwnProperty('Content-Type'), responseHeaders['Content-Length']];`,
  `request.data.k.each((value) => seen.push(value));`,
  `pm.sendRequest({url: pm.variables.get('host') + '/s', method: 'POST', body: {mode: 'application/json', raw: seen.join()}});`]}}]},
 {`name`: `b`, `request`: `{{host}}/{{id}}`}]}
""");
        assertThat(run()).endsWith("POST /s [content-type=text/plain] true,2,1,2", "GET /null [] ");
    }

    @Test
    void twoCollectionsKeepTheirOwnSettings() {
        write(
                "both/a.json",
                "{`auth`: {`type`: `bearer`, `bearer`: {`token`: `{{who}}`}}, `item`: [{`name`: `r`, `request`: `{{host}}/a`}]}"
                        .replace('`', '"'));
        write("both/b.json", "{`item`: [{`name`: `r`, `request`: `{{host}}/b`}]}".replace('`', '"'));
        sello("import", "postman", "both", "-o", "out").succeeded();
        assertThat(run("--var", "who=me")).containsExactly("GET /a [authorization=Bearer me] ", "GET /b [] ");
    }

    @Test
    void scriptsAndPlaceholdersShareNamesAndValues() {
        imported("""
    {`variable`: [{`key`: `first name`, `value`: `Ada`}, {`key`: `blank`, `value`: ``}, {`key`: `password`, `value`: `hunter2`}],
     `item`: [{`name`: `a`, `event`: [{`listen`: `prerequest`, `script`: {`exec`: [
      `pm.environment.set('full name', pm.variables.get('first name') + ' L');`,
      `pm.environment.set('hello', 'Hi {{first_name}}'); pm.environment.set('asked', '{{password}}');`,
      `pm.environment.set('u', undefined); pm.environment.set('n', null); pm.environment.set('e', '');`,
      `pm.environment.set('raw', pm.environment.get('hello').length + '' + ('full name' in pm.environment.toObject()));`]}}],
      `request`: {`method`: `POST`, `url`: `{{host}}/a`,
       `body`: {`mode`: `raw`, `raw`: `{{full name}};{{hello}};{{asked}};{{u}};{{n}};{{e}};{{blank}};{{raw}}`}}}]}
    """);
        assertThat(run("--dotenv"))
                .containsExactly("POST /a [content-type=text/plain] Ada L;Hi Ada;{{password}};null;null;;;17true");
    }

    @Test
    void theGlobalUnderscoreIsTheOlderLodash() {
        imported("""
    {`item`: [{`name`: `a`, `request`: `{{host}}/{{out}}`, `event`: [{`listen`: `prerequest`, `script`: {`exec`: [
      `const rows = [{n: 1}, {n: 3}];`,
      `pm.variables.set('out', [_.pluck(rows, 'n').join(''), _.contains([1], 1), _.max(rows, 'n').n, _.capitalize('aB'),`,
      `  _(rows).map('n').filter((n) => n > 1).value(), require('lodash').capitalize('aB')].join('-'));`]}}]}]}
    """);
        assertThat(run()).containsExactly("GET /13-true-3-AB-3-Ab [] ");
    }

    @Test
    void aFileBodyHasTheTypeOfItsExtension() {
        imported("""
    {`item`: [{`name`: `a`, `request`: {`method`: `PUT`, `url`: `{{host}}/a`, `body`: {`mode`: `file`, `file`: {`src`: `a.txt`}}}}]}
    """);
        write("out/a.txt", "text");
        assertThat(run()).containsExactly("PUT /a [content-type=text/plain] text");
    }

    @Test
    void whatGoesOutDifferentlyGetsANote() {
        assertThat(imported("""
    {`item`: [{`name`: `a`, `request`: `{{host}}/a?to={{mail}}`}, {`name`: `b`, `request`: `{{host}}/b?or=1|2`}]}
    """)).contains("a: if a variable in its query holds", "b: its address has one of");
    }

    @Test
    void anEmptyQueryGetsANoteAndALocalDateIsAmerican() {
        String notes = imported("""
    {`item`: [{`name`: `a`, `event`: [{`listen`: `prerequest`, `script`: {`exec`:
      `pm.variables.set('at', new Date(2024, 0, 2, 12, 4, 5).toLocaleString())`}}],
      `request`: {`method`: `POST`, `url`: {`host`: [`{{host}}`], `path`: [`a`], `query`: [{`key`: ``, `value`: null}]},
       `body`: {`mode`: `raw`, `raw`: `{{at}}`}}}]}
    """);
        assertThat(notes).contains("the ? that Postman sends");
        assertThat(run()).containsExactly("POST /a [content-type=text/plain] 1/2/2024, 12:04:05 PM");
    }

    @Test
    void xmlTagsCanLoseTheirPrefix() {
        imported("""
    {`item`: [{`name`: `a`, `request`: `{{host}}/{{out}}`, `event`: [{`listen`: `prerequest`, `script`: {`exec`: [
      `const xml = require('xml2js');`,
      `xml.parseString('<s:A><s:B>7</s:B></s:A>', {tagNameProcessors: [xml.processors.stripPrefix]},`,
      `  (error, read) => pm.variables.set('out', read.A.B[0]));`]}}]}]}
    """);
        assertThat(run()).containsExactly("GET /7 [] ");
    }
}
