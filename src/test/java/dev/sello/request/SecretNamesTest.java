package dev.sello.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SecretNamesTest {
    private static final Pattern RULE = Pattern.compile(
            "(?i).*(?:token|secret|passw(?:or)?d|api[-_]?key|authorization|cookie)(?:[-_]?key)?(?:'])?");
    private static final List<String> PIECES = List.of(
            "token",
            "Secret",
            "PASSWD",
            "password",
            "api",
            "key",
            "KEY",
            "-",
            "_",
            "']",
            "cookie",
            "Authorization",
            "s",
            " ",
            "x");

    @Test
    void aNameIsSecretExactlyWhenItEndsInACredentialsWord() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String name = random.ints(random.nextInt(5), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            assertThat(SecretNames.isName(name))
                    .as(name)
                    .isEqualTo(RULE.matcher(name.strip()).matches());
        }
    }
}
