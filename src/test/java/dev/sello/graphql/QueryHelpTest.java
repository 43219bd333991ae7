package dev.sello.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.problem.Place;
import graphql.schema.GraphQLSchema;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryHelpTest {
    private static final GraphQLSchema SCHEMA = schema("""
   type Query { stamp(id: ID!): Stamp stamps(colour: Colour, where: Filter, first: Int): [Stamp!]! find: [Found] }
   type Mutation { add(input: Filter!, used: Boolean!): Stamp }
   type Stamp { name: String id: ID! issuer: Country }
   type Country { code: String }
   type Album { title: String }
   union Found = Stamp | Album
   input Filter { colours: [Colour!] main: Colour! not: Filter }
   enum Colour { RED BLUE }
   """);

    private static GraphQLSchema schema(String text) {
        return Schema.fromText(text, new Place("schema", 0, 0)).library();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
   { sta| ; stamp stamps
   { a: stamp(id: "}") { issuer { code } na| } } ; name __typename
   { stamps(first: 1, | ; colour where
   { stamps(colour: |) } ; RED BLUE
   { stamps(first: {{N}}, where: {not: {colours: [RED, B| ; BLUE
   { stamps(where: {main: RED, | ; colours not
   { find { ... on | ; Stamp Album
   { find { ... on Album { ti| ; title
   { stamps { ... @skip(if: true) { is| ; issuer
   { stamps { ...| } } fragment Parts on Stamp { id } ; on Parts
   { stamps(first: 1 } fragment F on Country { c| ; code
   query Q($c: [Colour!] = [RED], $n: Int) { stamps(colour: $c| ; $c
   query Q($c: Col| ; Colour
   mutation M { add(used: | ; true false
   { stamps { id @inc| ; include
   { stamp(id: "sta| ; ''
   { unknown { na| ; ''
   """)
    void wordsFitThePlace(String marked, String expected) {
        QueryWords.Found found = QueryWords.at(SCHEMA, marked.replace("|", ""), marked.indexOf('|'), true);
        assertThat(found.words().stream().map(QueryWords.Word::name))
                .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '\'', textBlock = """
   { stamp(id: "😀😀") { nmae } } ; nmae
   { stamps(colour: GREEN) { id } } ; colour: GREEN
   { stamp(id: {{ID}}) { nmae } } ; nmae
   { stamps(first: {{N}}, where: {main: {{C}}}) { {{FIELDS}} } } ; ''
   query($n: Int) { stamps({{ARGUMENTS}}) { id } } ; ''
   { stamps { id ) } ; )
   { stamps { id ; id
   """)
    void flawsAreWhereTheMistakeIs(String query, String wrong) {
        String text = "# first\r\n" + query;
        assertThat(QueryFlaws.in(text, SCHEMA).stream()
                        .map(flaw -> text.substring(flaw.start(), flaw.end()))
                        .collect(Collectors.joining("|")))
                .isEqualTo(wrong);
    }

    @Test
    void everyInsertedFieldLeavesAValidQuery() {
        List<SchemaField> fields = SchemaField.search(SCHEMA, "");
        assertThat(fields).hasSize(9);
        for (SchemaField field : fields) {
            for (String query : List.of("", "query Mine { __typename }")) {
                String text = insert(query, field);
                assertThat(text).contains(field.name());
                assertThat(QueryFlaws.in(text, SCHEMA)).as(text).isEmpty();
            }
        }
    }

    @Test
    void aFieldGoesIntoTheSelectionThatLeadsToIt() {
        assertThat(insert(
                        "{\n  stamps {\n    id\n  }\n}",
                        SchemaField.search(SCHEMA, "country.").get(0)))
                .isEqualTo("{\n  stamps {\n    id\n    issuer {\n      code\n    }\n  }\n}");
    }

    @Test
    void anyTextIsTaken() {
        List<String> pieces = List.of(
                "{", "}", "(", ")", "[", "]", ":", "=", "...", " on ", "stamps", "where", "$a", "@skip", "\"", "\"\"\"",
                "\\", "#", "\n", "{{X}}", "😀", "query ");
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            String text = random.ints(random.nextInt(14), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(text)
                    .endsWith(QueryWords.at(SCHEMA, text, text.length(), true).typed());
            assertThat(QueryFlaws.in(text, SCHEMA))
                    .as(text)
                    .allMatch(flaw -> flaw.start() < flaw.end() && flaw.end() <= text.length());
        }
    }

    private static String insert(String query, SchemaField field) {
        FieldInsertion edit = FieldInsertion.of(SCHEMA, query, 0, field, "  ").orElseThrow();
        return query.substring(0, edit.start()) + edit.text() + query.substring(edit.end());
    }

    @Test
    void aSchemaKnowsTheFieldsThatDescribeIt() {
        assertThat(QueryFlaws.in("{ __typename __schema { types { name } } __type(name: \"Stamp\") { kind } }", SCHEMA))
                .isEmpty();
    }

    @Test
    void aServersFaultySchemaStillHelps() {
        GraphQLSchema faulty = schema("""
   type Query { find(by: Circle!, kind: Empty!): Node }
   input Circle { inner: Circle! }
   enum Empty
   interface Node { id: ID }
   type Leaf implements Node { id: ID }
   """);
        assertThat(SchemaField.search(faulty, "find").get(0).call()).isEqualTo("find(by: {inner: {}}, kind: null)");
        assertThat(QueryWords.at(faulty, "{ find { ... on ", 16, true).words())
                .extracting(QueryWords.Word::name)
                .containsExactly("Leaf");
    }
}
