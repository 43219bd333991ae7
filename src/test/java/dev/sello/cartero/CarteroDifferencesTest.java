package dev.sello.cartero;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.text.Encoding;
import dev.sello.testing.Sandbox;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CarteroDifferencesTest extends Sandbox {
    static Stream<Arguments> differences() {
        return Stream.of(
                Arguments.of("[authorization]\ntype = 'none'", ":5:1: Cartero rejects this type"),
                Arguments.of("[authorization]", ":4:1: Cartero rejects this table without \"type\""),
                Arguments.of(
                        "[authorization]\ntype = 'basic'\nusername = 'hunter2'",
                        ":4:1: Cartero rejects this table without \"password\""),
                Arguments.of("[body]\ntype = 'file'\npath = 'a'", ":5:1: Cartero rejects this type"),
                Arguments.of("[body]\ntype = 'raw'\nformat = 'JSON'\nbody = ''", ":6:1: Cartero rejects this format"),
                Arguments.of("[body]\ntype = 'urlencoded'", ":4:1: Cartero rejects a form without"),
                Arguments.of(
                        "[headers]\nA = { value = 'hunter2', active = true }", ":5:1: Cartero rejects the row \"A\""),
                Arguments.of("[variables]\nA = ['1', 2]", ":5:11: Cartero rejects \"A\" without quotes"),
                Arguments.of(
                        "[headers]\nA = { value = '', active = true, secret = false, }", "Cartero rejects TOML 1.1"),
                Arguments.of("body = \"\\e\"", "Cartero rejects TOML 1.1"),
                Arguments.of("[expect]\nstatus = 200", ":4:1: Cartero ignores [expect]"),
                Arguments.of(
                        "[body]\ntype = 'multipart'\n[body.variables]\n[body.files]\nf = 'a'",
                        ":7:1: Cartero ignores [body.files]"),
                Arguments.of("body = '{{$uuid}}'", ":4:1: Cartero fails on {{$uuid}}"),
                Arguments.of("body = '{{!X}}'", ":4:1: Cartero fails on {{!X}}"),
                Arguments.of("[headers]\nA = '{{a-b}}'", ":5:1: Cartero fails on {{a-b}}"),
                Arguments.of("[authorization]\ntype = 'bearer'\ntoken = '{{a.b}}'", ":6:1: Cartero fails on {{a.b}}"),
                Arguments.of(
                        "[headers]\nA = { value = '{{X}}', active = false, secret = false }",
                        ":5:1: Cartero fails on the undefined {{X}}"),
                Arguments.of("[variables]\nA = '{{B}}'", ":5:1: Cartero does not fill in"),
                Arguments.of("[variables]\nQ = 'hunter2&b'", ":2:1: Cartero does not escape {{Q}} for a query"),
                Arguments.of(
                        "[variables]\nA = 'a\"b'\n[body]\ntype = 'raw'\nformat = 'json'\nbody = '[\"{{A}}\"]'",
                        ":9:1: Cartero does not escape {{A}} for a JSON string"),
                Arguments.of("[headers]\nA = ['1', '2']", ":5:1: Cartero sends only the last \"A\""));
    }

    @ParameterizedTest
    @MethodSource("differences")
    void aDifferenceIsListedWithItsPlace(String lines, String message) {
        request("r", "POST", "/?q={{Q}}", lines);
        assertThat(sello("check", "--cartero", ".").exits(1).err())
                .contains(message)
                .hasLineCount(1)
                .doesNotContain("hunter2");
        assertThat(sello("check", ".").succeeded().all()).doesNotContain("Cartero");
    }

    @Test
    void aFileThatBothSendAlikePasses() {
        write(".env", "KEY=1\n");
        request(
                "a/r",
                "POST",
                "/{{KEY}}",
                "[variables]",
                "LIST = '[\"é\"]'",
                "[headers]",
                "A = ['1', { value = '{{KEY}}{{LIST}}', active = false, secret = false }]",
                "[body]",
                "type = 'raw'",
                "format = 'json'",
                "body = '{\"a\": {{LIST}}}'");
        write("a/r.cartero", read("a/r.cartero").replace("\n", "\r\n"));
        assertThat(sello("check", "--cartero", ".").succeeded().all())
                .isEqualTo("1 file checked, no errors.\nNo differences from Cartero found.\n");
    }

    @Test
    void theEncodingAndMethodAreListedAndAnErrorStillExitsWithTwo() {
        request("r", "PURGE", "/", "body = 'é'");
        write("r.cartero", Encoding.WINDOWS_1252.encode(read("r.cartero")));
        write("s.cartero", "url =");
        assertThat(sello("check", "--cartero", ".").exits(2).err())
                .contains(":1:1: Cartero rejects a file that is not UTF-8", ":3:1: Cartero sends GET");
    }
}
