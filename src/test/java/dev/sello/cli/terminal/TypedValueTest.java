package dev.sello.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TypedValueTest {
    static Stream<Arguments> typed() {
        String pem = "-----BEGIN KEY-----\nbody\n-----END KEY-----";
        return Stream.of(
                Arguments.of("a\nnext", "a"),
                Arguments.of("aé\u007fb\nnext", "ab"),
                Arguments.of("wrong\u0015right\nnext", "right"),
                Arguments.of("x\u001b[200~one\ntwo\u001b[201~y\nnext", "xone\ntwoy"),
                Arguments.of(pem + "\nnext", pem),
                Arguments.of("k".repeat(5000) + "\nnext", "k".repeat(5000)));
    }

    @ParameterizedTest
    @MethodSource("typed")
    void theWholeValueIsTakenAndNothingAfterIt(String keys, String value) throws IOException {
        InputStream in = new ByteArrayInputStream(keys.getBytes(UTF_8));
        assertThat(TypedValue.read(in)).contains(value);
        assertThat(in).hasContent("next");
    }

    @Test
    void controlDGivesNoValue() throws IOException {
        assertThat(TypedValue.read(new ByteArrayInputStream("a\u0004".getBytes(UTF_8))))
                .isEmpty();
    }
}
