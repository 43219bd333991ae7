package dev.sello.graphql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.bytes.Bytes;
import dev.sello.problem.Place;
import dev.sello.request.Body;
import dev.sello.request.Request;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class QueryTextTest {
    @Test
    void operationsAreFoundAmongFragmentsCommentsAndStrings() {
        assertThat(
                        QueryText.operations(
                                "# query No\nfragment query on T { query } {{MORE}} mutation Add($a: In = {b: \"}\"}) { a(n: {{N}}) } subscription { s } { open"))
                .containsExactly(
                        new QueryText.Operation("Add", QueryText.OperationKind.MUTATION),
                        new QueryText.Operation("", QueryText.OperationKind.SUBSCRIPTION),
                        new QueryText.Operation("", QueryText.OperationKind.QUERY));
    }

    @Test
    void formattingKeepsCommentsAndPlaceholders() {
        String formatted = QueryText.format(
                "query Q($a:[Int!]=[1,2.5]){x:a(b:{c:{{N}} d:\"{,\"})@skip(if:$a){...F ...on T{b}} # why\nc} fragment F on T{a}");
        assertThat(formatted).isEqualTo("""
                query Q($a: [Int!] = [1, 2.5]) {
                  x: a(b: { c: {{N}}, d: "{," }) @skip(if: $a) {
                    ...F
                    ... on T {
                      b
                    }
                  } # why
                  c
                }

                fragment F on T {
                  a
                }""");
        assertThat(QueryText.format(formatted)).isEqualTo(formatted);
        assertThat(QueryText.format("{ a { b }")).isEqualTo("{ a { b }");
    }

    @Test
    void anyTextSurvivesTheFileAndTheJson() {
        Random random = new Random(17);
        List<String> pieces = List.of("{", "}", "\"", "'''", "\\", "\n", "#", "é", "{{A}}", " a ", "(", ")", "...");
        for (int i = 0; i < 200; i++) {
            String query = "{ a } "
                    + random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Body.GraphQl body =
                    new Body.GraphQl(query, i % 2 == 0 ? "{\"n\": {{N}} }" : "{{ALL}}", i % 3 == 0 ? "" : "A");
            Body.Raw raw = new Body.Raw(Body.Format.JSON, GraphQlJson.text(body));
            assertThat(GraphQlJson.toBody(raw)).contains(body);
            Request request = Request.of("POST", "localhost").withBody(body);
            RequestDocument document = RequestDocument.of(request.withBody(raw)).with(request);
            assertThat(RequestDocument.parse(document.source(), new Place("r", 0, 0))
                            .request())
                    .isEqualTo(request);
            assertThat(document.with(request.withBody(raw)).source().text()).doesNotContain("[graphql]");
            assertThat(QueryText.format(query).replaceAll("[\\s,]", "")).isEqualTo(query.replaceAll("\\s", ""));
        }
    }

    @Test
    void otherJsonIsNotAQuery() {
        for (String json : List.of(
                "{\"query\":\"stamps\"}",
                "{\"query\":\"{a}\",\"extensions\":{}}",
                "{\"query\":\"{a}\"",
                "[\"query\"]")) {
            assertThat(GraphQlJson.toBody(new Body.Raw(Body.Format.JSON, json))).isEmpty();
        }
    }

    @Test
    void onlyTopLevelErrorsCount() {
        Map.of(
                        "{\"data\":{\"errors\":[1]},\"errors\":[{\"path\":[1,2]},{}]}",
                        2,
                        "{\"data\":{\"errors\":[1]}}",
                        0,
                        "<html>",
                        0,
                        "",
                        0,
                        "{\"errors\":[{},",
                        1)
                .forEach((json, count) -> assertThat(GraphQlErrors.count(Bytes.of(json.getBytes(UTF_8))))
                        .isEqualTo(count));
    }
}
