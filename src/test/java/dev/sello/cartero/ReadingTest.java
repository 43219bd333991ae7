package dev.sello.cartero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.text.Encoding;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.testing.Sandbox;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest extends Sandbox {
    private static final String START = "version = 1\nurl = \"localhost\"\nmethod = \"GET\"\n";

    private Request parse(String more) {
        return RequestDocument.read(write("r.cartero", START + more)).request();
    }

    @Test
    void everyShapeOfRowIsRead() {
        assertThat(parse("""
                [headers]
                A = "1"
                B = { value = "2", secret = true }
                C = ["3", { value = "4", active = false }]
                PAGE = 0x10
                RATE = 1.50
                DEBUG = true
                [headers.D]
                value = "5"
                [[headers.E]]
                value = "6"
                """).headers())
                .containsExactly(
                        Field.of("A", "1"),
                        new Field("B", "2", true, true),
                        Field.of("C", "3"),
                        new Field("C", "4", false, false),
                        Field.of("PAGE", "0x10"),
                        Field.of("RATE", "1.50"),
                        Field.of("DEBUG", "true"),
                        Field.of("D", "5"),
                        Field.of("E", "6"));
        assertThat(parse("[inactive-params]\na = \"1\"\nb = { value = \"2\", secret = true }")
                        .target()
                        .inactiveParams())
                .containsExactly(new Field("a", "1", false, false), new Field("b", "2", false, true));
    }

    @Test
    void everyShapeOfBodyIsRead() {
        Body raw = new Body.Raw(Body.Format.OCTET_STREAM, "t");
        assertThat(parse("body = \"t\"").body()).isEqualTo(raw);
        assertThat(parse("[body]\ntype = \"raw\"\nbody = \"t\"").body()).isEqualTo(raw);
        assertThat(parse("[body]\ntype = \"RAW\"\nformat = \"Json\"").body())
                .isEqualTo(new Body.Raw(Body.Format.JSON, ""));
        assertThat(parse("[body]\ntype = \"none\"\n[headers]\n[authorization]"))
                .isEqualTo(Request.of("GET", "localhost"));
        assertThat(parse("[body]\ntype = \"file\"\npath = \"a\"").body()).isEqualTo(new Body.FromFile("a", ""));
        assertThat(parse("[body]\ntype = \"multipart\"\n[body.files]\nf = { value = \"a\", active = false }")
                        .body())
                .isEqualTo(new Body.Multipart(List.of(), List.of(new Field("f", "a", false, false))));
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void everyEncodingReadsLikeACleanFile(Encoding encoding) {
        String text = (START + "body = \"\"\"\né€\nb\"\"\"\n").replace("\n", "\r\n");
        RequestDocument document = RequestDocument.read(write("r.cartero", encoding.encode(text)));
        assertThat(document.request().body()).isEqualTo(new Body.Raw(Body.Format.OCTET_STREAM, "é€\nb"));
        assertThat(document.warnings()).hasSize(encoding == Encoding.WINDOWS_1252 ? 1 : 0);
    }

    static Stream<Arguments> brokenFiles() {
        return Stream.of(
                Arguments.of("url = \"x\"\nmethod = \"GET\"", ":1:1: The key \"version\" is missing."),
                Arguments.of("version = 1\nmethod = \"GET\"", ":1:1: The key \"url\" is missing."),
                Arguments.of(START.replace("= 1", "= \"1\""), ":1:1: The version must be the integer 1."),
                Arguments.of(START.replace("= 1", "= 2"), ":1:1: Version 2 of the format is not supported."),
                Arguments.of(START.replace("GET", "G T"), ":3:1: The method is not a valid HTTP method."),
                Arguments.of(START + "[body]\ntype = \"graphql\"", ":5:1: Unknown body type \"graphql\"."),
                Arguments.of(START + "[authorization]\ntype = \"ntlm\"", ":5:1: Unknown authorization type \"ntlm\"."),
                Arguments.of(
                        START + "[authorization]\ntype = \"digest\"", ":5:1: The type \"digest\" belongs in [auth]."),
                Arguments.of(START + "[headers]\nA = { active = true }", ":5:1: The row \"A\" has no value."),
                Arguments.of(
                        START + "[headers]\nA = { value = \"\", active = \"no\" }",
                        "\"active\" must be true or false."),
                Arguments.of(START + "[Headers]\nA = \"1\"", "must be in lower case."),
                Arguments.of(START + "[headers]\nA = 'x' hunter2", ":5:9: Invalid TOML: Unexpected text"),
                Arguments.of(START.replace("\"localhost\"", "\"http://localhost:99999\""), ":2:1: The URL's port"),
                Arguments.of(
                        START + "body = '{{A}}'\n[variables]\nA = '{{B}}'\nB = '{{A}}'",
                        ":4:9: Variables refer to each other in a cycle: A -> B -> A."));
    }

    @ParameterizedTest
    @MethodSource("brokenFiles")
    void aBrokenFileIsReportedWithItsPlace(String text, String message) {
        write("r.cartero", text);
        assertThat(sello("check", ".").exits(2).err())
                .contains("r.cartero:", message)
                .doesNotContain("hunter2");
        assertThat(send().exits(2).err()).contains(message).hasLineCount(2);
        assertThat(read("r.cartero")).isEqualTo(text);
    }

    @Test
    void checkPassesAFileWhoseVariablesComeFromElsewhere() {
        request("a/r", "purge", "{{API}}/x", "[headers]", "X-Key = '{{KEY}}'");
        Result result = sello("check", ".").succeeded();
        assertThat(result.out()).isEqualTo("1 file checked, no errors.\n");
        assertThat(result.err()).contains(":3:1: warning: The method PURGE is unusual.");
    }

    @Test
    void theSizeLimitIsExact() {
        String filler = "#" + "x".repeat((32 << 20) - START.length() - 1);
        assertThat(parse(filler).url()).isEqualTo("localhost");
        assertThatThrownBy(() -> parse(filler + "x")).hasMessageContaining("limit of 32 MiB");
    }

    @Test
    void everyCommandWarnsOfAGuessedEncoding() {
        request("r", "POST", "/", "body = 'é'");
        write("r.cartero", Encoding.WINDOWS_1252.encode(read("r.cartero")));
        String warning = send().succeeded().err().strip();
        assertThat(warning).contains("warning", "UTF-8");
        Stream.of("export curl", "check", "run")
                .forEach(command -> assertThat(sello((command + " r.cartero").split(" "))
                                .succeeded()
                                .err())
                        .as(command)
                        .containsOnlyOnce(warning));
    }
}
