package dev.sello.transfer.bruno;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Wire;
import dev.sello.transfer.importer.ImportTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected requests are what bru 4.3 sends, less its own headers. */
class BrunoImportTest extends ImportTest {
    @ParameterizedTest
    @ValueSource(strings = {"bruno", "bruno-yaml"})
    void bruno(String sample) {
        server.answer(RawServer.json("{\"id\":9}"));
        importSample("bruno", sample);
        assertThat(read("out/sello.toml")).contains("X-All", "bearer", "follow-redirects = true");
        assertThat(run("--env", "dev"))
                .containsExactly(
                        "POST /users/7?a=1 [authorization=Bearer dev-token, content-type=application/json, x-all=folder] {\n  \"n\": \"Ada\"\n}",
                        "PUT /form/9 [authorization=Basic dTpw, content-type=application/x-www-form-urlencoded, x-all=root] a=1%262");
    }

    @Test
    void aBrunoAssertionOnAVariableTakesItsValuesType() {
        server.answer(RawServer.json("{\"id\":7,\"name\":\"Ada\"}"));
        importText("bruno", """
                get {
                  url: {{host}}/
                }
                assert {
                  res.body.id: eq {{id}}
                  res.body.name: eq {{name}}
                }
                """);
        assertThat(run("--var", "id=7", "--var", "name=Ada")).hasSize(1);
        sello("run", "out", "--var", "host=" + server.url(""), "--var", "id=8", "--var", "name=Ada")
                .exits(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "res.body.n | eq 7 | eq '7' | true",
                "res.body.s | Ada | Bob | true",
                "res.body.n | neq 8 | neq 7 | true",
                "res.body.n | gt 6 | gt 7 | true",
                "res.body.n | gte 7 | lt 7 | true",
                "res.body.n | lte 7 | between 8, 9 | true",
                "res.body.n | in [6, 7] | notIn 6, 7 | true",
                "res.body.s | contains d | notContains d | true",
                "res.body.list | length 2 | isEmpty | true",
                "res.body.list.length | eq 2 | eq 3 | true",
                "res.body.s | matches /^A/ | notMatches da | true",
                "res.body.s | startsWith Ad | endsWith . | true",
                "res.body.list | isArray | isString | true",
                "res.body.yes | isTruthy | isFalsy | true",
                "res.body.gone | isUndefined | isDefined | true",
                "res.body.n | isNumber | isNull | true",
                "res.status | in 200, 201 | 404 | true",
                "res.headers['content-type'] | contains json | contains xml | true",
                "res.body | isJson | isString | false",
                "res.body.list.filter(n => n > 1).length | eq 1 | eq 2 | false",
                "res.status | lt 300 | gte 300 | false"
            })
    void anAssertionPassesAndFailsAsInBruno(String expression, String passing, String failing, boolean isCheck) {
        server.answer(RawServer.json("{\"n\":7,\"s\":\"Ada\",\"list\":[1,2],\"yes\":true}"));
        for (String assertion : List.of(passing, failing)) {
            String folder = assertion.equals(passing) ? "passing" : "failing";
            write(
                    "source",
                    "meta {\n  name: a\n}\nget {\n  url: " + server.url("/") + "\n}\nassert {\n  " + expression + ": "
                            + assertion + "\n}\n");
            sello("import", "bruno", "source", "-o", folder).succeeded();
            assertThat(read(folder + "/a.cartero").contains("[scripts]")).isEqualTo(!isCheck);
            sello("run", folder).exits(assertion.equals(passing) ? 0 : 1);
        }
    }

    @Test
    void requestsInheritAsInBruno() {
        write(
                "in/collection.bru",
                "auth {\n  mode: bearer\n}\nauth:bearer {\n  token: t\n}\nheaders {\n  X-All: 1\n}\n");
        write("in/environments/dev.bru", "vars {\n  who: environment\n}\nvars:secret [\n  pin\n]\n");
        write(
                "in/f/folder.bru",
                "vars:pre-request {\n  who: folder\n}\nscript:pre-request {\n  req.setHeader('X-Script', 'ran');\n}\n");
        write(
                "in/f/a.bru",
                "get {\n  url: {{host}}/{{who}}\n  auth: inherit\n}\nheaders {\n  Authorization: typed\n  ~X-All: 2\n}\n");
        write("in/g.bru", "post {\n  url: {{host}}/none\n  body: json\n  auth: none\n}\n");
        write(
                "in/h.bru",
                "get {\n  url: {{host}}/key\n  auth: apikey\n}\nauth:apikey {\n  key: k\n  value: v\n  placement: queryparams\n}\nsettings {\n  timeout: 2500\n}\n");
        write("in/i.bru", "get {\n  url: {{host}}/broken\n  query: {\n  }\n}\n");
        assertThat(sello("import", "bruno", "in", "-o", "out").succeeded().all())
                .contains("pin in the environment dev", "i.bru:4:1");
        assertThat(run("--env", "dev", "--dotenv"))
                .containsExactly(
                        "GET /folder [authorization=Bearer t, x-all=1, x-script=ran] ",
                        "POST /none [content-type=application/x-www-form-urlencoded, x-all=1] ",
                        "GET /key?k=v [x-all=1] ");
        assertThat(read("out/03-h.cartero")).contains("timeout = 2.5");
    }

    @Test
    void testsRunAfterAScriptThatReturnsAndMayReuseItsNames() {
        server.answer(RawServer.json("{\"id\":7}"));
        importText("bruno", """
  post {
    url: {{host}}/
    body: multipartForm
  }
  body:multipart-form {
    a: {} @contentType(application/json)
  }
  vars:post-response {
    next: res.body.id + 1
  }
  script:post-response {
    const id = 1;
    return;
  }
  tests {
    const id = bru.getVar("next");
    test("id is " + id, () => expect(id).to.equal(9));
  }
  """);
        assertThat(sello("run", "out", "--var", "host=" + server.url(""))
                        .exits(1)
                        .all())
                .contains("id is 8");
        assertThat(Wire.of(server.all().get(0)).body()).contains("Content-Type: application/json");
    }

    @Test
    void aJsonBodyLosesItsOuterBlankLines() {
        importText("bruno", "post {\n  url: {{host}}/\n  body: json\n}\nbody:json {\n  \n  {}\n  \n}\n");
        assertThat(run()).containsExactly("POST / [content-type=application/json] {}");
    }

    @Test
    void scriptsRequireTheCollectionsOwnFiles() {
        write("in/bruno.json", "{}");
        write(
                "in/lib/sign.js",
                "const { word } = require('../words');\r\nmodule.exports = (n) => `${word}\\x2d${n}-${req.getMethod()}`;");
        write("in/words.json", "{\"word\": \"hi\"}");
        write("in/unused.js", "neverRequired");
        write("in/a.bru", """
        get {
          url: {{host}}/
        }
        script:pre-request {
          req.setHeader('X-Sign', require(bru.cwd() + '/lib/sign.js')(1));
        }
        tests {
          const path = './lib/sign';
          test('signs ' + require(path)(2), () => expect(res.status).to.equal(0));
        }
        """);
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(read("out/sello.toml")).doesNotContain("neverRequired");
        assertThat(sello("run", "out", "--var", "host=" + server.url(""))
                        .exits(1)
                        .all())
                .contains("signs hi-2-GET");
        assertThat(Wire.of(server.all().get(0)).headers()).containsEntry("x-sign", "hi-1-GET");
    }

    @Test
    void aPackageOrAFileOutsideTheCollectionIsNamed() {
        write("outside.js", "notTheCollections");
        write("in/own.js", "require('node-jose');");
        write(
                "in/a.bru",
                "get {\n  url: {{host}}/\n}\nscript:pre-request {\n  require('../outside.js');\n  require('./own');\n}\n");
        assertThat(sello("import", "bruno", "in", "-o", "out").succeeded().all())
                .contains("../outside.js", "the package node-jose");
        assertThat(read("out/sello.toml")).doesNotContain("notTheCollections");
        assertThat(sello("run", "out", "--var", "host=" + server.url("")).all())
                .contains("'../outside.js' is not among");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void theCollectionsDotenvIsImportedAsSecrets() {
        write("in/.env", "WHO=from-dotenv\n");
        write(
                "in/a.bru",
                "get {\n  url: {{host}}/{{process.env.WHO}}\n}\nscript:pre-request {\n  req.setHeader('X-Who', process.env.WHO);\n}\n");
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(read("out/sello.toml")).doesNotContain("from-dotenv");
        assertThat(run("--dotenv")).containsExactly("GET /from-dotenv [x-who=from-dotenv] ");
    }

    @ParameterizedTest
    @CsvSource({"false, a:b/c", "true, a%3Ab%2Fc"})
    void aValueInTheQueryIsEncodedOnlyWithEncodeUrl(boolean encodes, String sent) {
        importText(
                "bruno",
                "get {\n  url: {{host}}/?q={{q}}\n}\nvars:pre-request {\n  q: a:b/c\n}\nsettings {\n  encodeUrl: "
                        + encodes + "\n}\n");
        assertThat(run()).containsExactly("GET /?q=" + sent + " [] ");
    }

    @Test
    void aBodyThatIsNotJsonIsQuotedWithANote() {
        assertThat(importText("bruno", "post {\n  url: {{host}}/\n  body: json\n}\nbody:json {\n  {a: 1}\n}\n"))
                .contains("not valid JSON");
        assertThat(run()).containsExactly("POST / [content-type=application/json] \"{a: 1}\"");
    }

    @Test
    void encodeUrlEncodesPunctuation() {
        importText("bruno", "get {\n  url: {{host}}/a:b,c?q=x=y/+&r\n}\nsettings {\n  encodeUrl: true\n}\n");
        assertThat(run()).containsExactly("GET /a%3Ab%2Cc?q=x%3Dy%2F%2B&r [] ");
    }

    @Test
    void aPathParameterDoesNotLoseToAScriptsVariable() {
        write("in/collection.bru", "script:pre-request {\n  bru.setVar('id', 'script');\n}\n");
        write("in/a.bru", "get {\n  url: {{host}}/:id\n}\nparams:path {\n  id: 7\n}\n");
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(run()).containsExactly("GET /7 [] ");
    }

    @Test
    void aBodyThatOnlyAScriptGivesHasNoType() {
        importText("bruno", "post {\n  url: {{host}}/\n}\nscript:pre-request {\n  req.setBody({});\n}\n");
        assertThat(run()).containsExactly("POST / [] {}");
    }

    @Test
    void aJsonBodyOfAnotherTypeGoesAsWritten() {
        importText(
                "bruno",
                "post {\n  url: {{host}}/\n  body: json\n}\nheaders {\n  Content-Type: application/fhir+json\n}\nbody:json {\n    {a}\n}\n");
        assertThat(run()).containsExactly("POST / [content-type=application/fhir+json]   {a}");
    }
}
