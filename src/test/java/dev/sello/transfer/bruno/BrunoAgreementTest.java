package dev.sello.transfer.bruno;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.transfer.importer.ImportTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An imported collection does what it does in bru 4.3, or Sello says how it differs. */
class BrunoAgreementTest extends ImportTest {
    private static final String GET = "get {\n  url: {{host}}/\n}\n";

    private static String block(String name, String text) {
        return name + " {\n" + text.indent(2) + "}\n";
    }

    @Test
    void runRequestFindsARequestByItsOldFile() {
        write(
                "in/a.bru",
                GET
                        + block(
                                "script:pre-request",
                                "await bru.runRequest('./old dir/x1.bru'); await bru.runRequest('old dir/x2');"));
        write("in/old dir/folder.bru", block("meta", "name: Shown"));
        write("in/old dir/x1.bru", block("meta", "name: Same\nseq: 2") + block("get", "url: {{host}}/one"));
        write("in/old dir/x2.bru", block("meta", "name: Same\nseq: 1") + block("get", "url: {{host}}/two"));
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(run()).containsExactly("GET /two [] ", "GET /one [] ", "GET /one [] ", "GET /two [] ", "GET / [] ");
    }

    @Test
    void annotationsAreNotRowsAndALongValueIsTrimmed() {
        importText(
                "bruno",
                block("get", "url: {{host}}/:id")
                        + block("params:path", "id: '''\n\n  7\n'''")
                        + block("headers", "@description('why: so')\n@description('''\n  more: text\n''')\nx-a: 1"));
        assertThat(run()).containsExactly("GET /7 [x-a=1] ");
    }

    @Test
    void theTimeHasMilliseconds() {
        importText(
                "bruno",
                GET
                        + block("headers", "x-a: {{$isoTimestamp}}")
                        + block("script:pre-request", "req.setHeader('x-b', bru.interpolate('{{$isoTimestamp}}'));"));
        run();
        assertThat(List.of(server.last().header("x-a"), server.last().header("x-b")))
                .allMatch(time -> time.matches(".*:\\d\\d\\.\\d{3}Z"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | {}", "{ \"a\": [1, \"b c\"] } | {\"a\":[1,\"b c\"]}"})
    void graphQlVariablesAreCompact(String written, String sent) {
        importText(
                "bruno",
                block("post", "url: {{host}}/\nbody: graphql")
                        + block("body:graphql", "{a}")
                        + block("body:graphql:vars", written));
        run();
        assertThat(server.last().text()).isEqualTo("{\"query\":\"{a}\",\"variables\":" + sent + "}");
    }

    @Test
    void aFormThatAScriptTurnsIntoTextKeepsItsType() {
        importText(
                "bruno",
                block("post", "url: {{host}}/\nbody: formUrlEncoded")
                        + block("script:pre-request", "req.setBody('a=1');"));
        assertThat(run()).containsExactly("POST / [content-type=application/x-www-form-urlencoded] a=1");
    }

    @Test
    void aSentFormIsTextWithItsEmptyFields() {
        importText(
                "bruno",
                block("post", "url: {{host}}/\nbody: formUrlEncoded")
                        + block("script:pre-request", "req.setBody([{name: 'a', value: null}, {name: 'b', value: 2}]);")
                        + block("tests", "test('form', () => expect(req.getBody()).to.equal('a=&b=2'));"));
        assertThat(run()).containsExactly("POST / [content-type=application/x-www-form-urlencoded] a=&b=2");
    }

    @Test
    void noRedirectsGivesTheRedirect() {
        server.answer(RawServer.reply(302, "", "Location: /next"));
        importText(
                "bruno",
                GET + block("script:pre-request", "req.setMaxRedirects(0);") + block("assert", "res.status: 302"));
        assertThat(run()).hasSize(1);
    }

    @Test
    void aStoredPlaceholderIsFilledInOrNamed() {
        write("in/collection.bru", block("vars:pre-request", "a: x\nb: {{token}}"));
        write("in/a.bru", GET + block("headers", "x-a: {{c}} {{b}} {{d}}") + block("script:pre-request", """
  bru.setVar('c', '{{a}}');
  bru.setCollectionVar('b', bru.getAllCollectionVars().b);
  bru.setVar('d', '{{token}}');"""));
        write("in/.env", "token=made-up\n");
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(sello("run", "out", "--dotenv", "--var", "host=" + server.url(""))
                        .succeeded()
                        .all())
                .containsOnlyOnce("holds a placeholder for a secret");
        assertThat(server.last().header("x-a")).isEqualTo("x made-up {{token}}");
    }

    @Test
    void headersCanBeMergedIn() {
        importText("bruno", GET + block("headers", "x-a: 1\nx-b: 1") + block("script:pre-request", """
 req.headerList.populate([{key: 'x-a', value: '2'}, {key: 'x-c', value: '2'}]);
 req.headerList.assimilate([{key: 'x-b', value: '3'}]);"""));
        assertThat(run()).containsExactly("GET / [x-a=1, x-b=3, x-c=2] ");
    }

    @Test
    void bodiesAndOperandsAreReadAsInBruno() {
        server.answer(RawServer.json("\uFEFF{\"text\":\"a\\nb\",\"big\":\"90071992547409920000\"}"));
        importText(
                "bruno",
                GET + block("assert", "res.body.text: eq a\\nb\nres.body.big.toString(): eq 90071992547409920000"));
        assertThat(run()).hasSize(1);
    }

    @Test
    void brunosWordsPassAndFail() throws IOException {
        server.answer(RawServer.json("{\"a\":{\"b.c\":[1]},\"s\":\"Ada\"}"));
        importText("bruno", GET + block("tests", """
 const it = () => require('chai').expect(res.body).to;
 const words = (good) => [
   () => expect(good ? res.body : 'x').to.be.json,
   () => it().have.jsonBody('a["b.c"][0]', good ? 1 : 2),
   () => it().have.jsonBody(good ? 'a' : 'a.z'),
   () => it().have.jsonBody(good ? res.body : {}),
   () => it().have.jsonSchema({ required: [good ? 'a' : 'z'] }),
   () => expect(res.body.s).to.startWith(good ? 'A' : 'a'),
   () => expect(res.body.s).to.endWith(good ? 'a' : 'A'),
   () => expect(res.body.s).to.equalIgnoreCase(good ? 'ADA' : 'AD'),
   () => expect(res.body.s).to.containIgnoreCase(good ? 'AD' : 'X')];
 words(true).forEach((word, i) => test('good ' + i, word));
 words(false).forEach((word, i) => test('bad ' + i, () => expect(word).to.throw(/^expected/)));"""));
        assertThat(sello("run", "out", "--json", "--var", "host=" + server.url(""))
                        .succeeded()
                        .json()
                        .findValues("subject"))
                .hasSize(18);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tests | bru.isSafeMode() | is always true",
                "tests | bru.getEnvName() | in lower case",
                "tests | if (!bru.getVar('a')) {} | also finds one that a file defines",
                "tests | a.replace(/\"/g, '\\\\\"') | its script escapes quotes",
                "tests | bru.cookies.jar() | no path or expiry",
                "tests | req.headerList.all() | headers that are off",
                "tests | res.getUrl() | has the port",
                "tests | bru.sendRequest(to) | carry the run's cookies",
                "tests | require('jsonwebtoken') | the package jsonwebtoken",
                "headers | a: {{list[0]}} | goes out as text",
                "vars:pre-request | a: {{process.env.a}}/v1 | rename one of the two",
                "vars:pre-request | @number;a: 1 | is text to scripts",
                "vars:pre-request | a: \\\" | escapes again"
            })
    void aDifferenceIsNoted(String name, String lines, String note) {
        assertThat(importText("bruno", GET + block(name, lines.replace(';', '\n'))))
                .contains(note);
    }

    @Test
    void jsonThatAnEmptyVariableBreaksIsQuoted() {
        importText(
                "bruno",
                block("post", "url: {{host}}/\nbody: json")
                        + block("body:json", "{\"a\": {{n}}}")
                        + block("vars:pre-request", "n:"));
        run();
        assertThat(server.last().text()).isEqualTo("\"{\\\"a\\\": }\"");
        run("--var", "n=1");
        assertThat(server.last().text()).isEqualTo("{\"a\": 1}");
    }

    @Test
    void commentsAndBlankLinesLeaveWhatTheyDoInBruno() {
        importText(
                "bruno",
                block("post", "url: {{host}}/\nbody: json")
                        + block("body:json", "{\n  // \"a\": 1,\n  \"b\": \"//\" // why\n  \n}"));
        run();
        assertThat(server.last().text()).isEqualTo("{\n  \"b\": \"//\" \n\n  }");
    }

    @Test
    void jsonThatStaysBrokenOnceFilledInIsQuoted() {
        importText("bruno", block("post", "url: {{host}}/\nbody: json") + block("body:json", "[1 {{more}}]"));
        run("--var", "more=2");
        assertThat(server.last().text()).isEqualTo("\"[1 2]\"");
        run("--var", "more=,2");
        assertThat(server.last().text()).isEqualTo("[1 ,2]");
    }

    @Test
    void aPathWithParametersLosesItsEmptySegments() {
        importText("bruno", block("get", "url: {{host}}/a/:id//b/?c=//") + block("params:path", "id: 7"));
        assertThat(run()).containsExactly("GET /a/7/b/?c=// [] ");
    }

    @Test
    void aFormWithoutPartsHasItsTypeAndNoBody() {
        importText("bruno", block("post", "url: {{host}}/\nbody: multipartForm"));
        assertThat(run()).containsExactly("POST / [content-type=multipart/form-data; boundary=B] ");
    }

    @Test
    void aPartOfNoKindIsOff() {
        assertThat(importText("bruno", """
                info: {name: a, type: http}
                http: {method: POST, url: "{{host}}/", body: {type: multipart-form, data: [{name: f, value: x}]}}
                """)).contains("neither text nor a file", "closing boundary alone");
        assertThat(run().get(0)).doesNotContain("name=");
    }

    @ParameterizedTest
    @CsvSource({"environments/e.bru, vars", "collection.bru, vars:pre-request", "a.bru, vars:pre-request"})
    void aVariableThatPassesOnItsNamesakeFromDotenvIsNoCycle(String file, String table) {
        String request = block("get", "url: {{host}}/{{WHO}}");
        write("in/a.bru", request);
        write("in/environments/e.bru", block("vars", "other: 1"));
        write("in/" + file, (file.equals("a.bru") ? request : "") + block(table, "other: 1\nWHO: {{process.env.WHO}}"));
        write("in/.env", "WHO=ada\n");
        sello("import", "bruno", "in", "-o", "out").succeeded();
        assertThat(run("--env", "e")).containsExactly("GET /ada [] ");
    }
}
