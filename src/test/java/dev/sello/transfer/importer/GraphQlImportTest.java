package dev.sello.transfer.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.request.Body;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphQlImportTest extends ImportTest {
    private static final Body BODY = new Body.GraphQl("{ me }", "{\"n\": 1}", "");

    private List<Body> bodies() {
        return RequestFiles.under(List.of(project.resolve("out"))).stream()
                .map(file -> RequestDocument.read(file).request().body())
                .toList();
    }

    @Test
    void aGetKeepsItsJsonBody() {
        String rest = " {{host}}/g\nX-Request-Type: GraphQL\n\n{ me }\n\n{\"n\": 1}\n";
        importText("http", "POST" + rest + "###\nGET" + rest);
        assertThat(bodies())
                .containsExactlyInAnyOrder(
                        BODY, new Body.Raw(Body.Format.JSON, "{\"query\":\"{ me }\",\"variables\":{\"n\": 1}}"));
    }

    @Test
    void insomnia() {
        importText("insomnia", """
                {"_type": "export", "__export_format": 4, "resources": [
                  {"_id": "w", "_type": "workspace", "name": "W"},
                  {"_id": "r", "parentId": "w", "_type": "request", "name": "R", "method": "POST", "url": "localhost",
                   "body": {"mimeType": "application/graphql",
                            "text": "{\\"query\\":\\"{ me }\\",\\"variables\\":{\\"n\\": 1}}"}}]}""");
        assertThat(bodies()).containsExactly(BODY);
    }

    @Test
    void bruno() {
        write("in/bruno.json", "{\"name\": \"B\"}");
        write(
                "in/r.bru",
                "meta {\n  name: R\n  type: graphql\n}\n\npost {\n  url: localhost\n  body: graphql\n}\n\n"
                        + "body:graphql {\n  { me }\n}\n\nbody:graphql:vars {\n  {\"n\": 1}\n}\n");
        sello("import", "bruno", "in", "-o", "out").succeeded();
        // Bruno sends the variables without their spaces.
        assertThat(bodies()).containsExactly(new Body.GraphQl("{ me }", "{\"n\":1}", ""));
    }

    @Test
    void postmanOutAndInAgain() {
        request(
                "in/r",
                "POST",
                "/g",
                "[graphql]",
                "query = 'query A { a(token: \"typed\") } query B { b }'",
                "variables = '{\"n\": 1}'",
                "operation = 'B'");
        importText("postman", sello("export", "postman", "in").succeeded().out());
        assertThat(bodies())
                .containsExactly(
                        new Body.GraphQl("query A { a(token: \"{{body_secret}}\") } query B { b }", "{\"n\": 1}", "B"));
    }
}
