package dev.sello.secrets.envcrypt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.password.Passwords;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.Sandbox;
import dev.sello.testing.Texts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    private static final Passwords FIXED = new FixedPassword("pw");

    private final KeyFile key = new KeyFile(Path.of("target/test-key.yaml"));

    RoundTripTest() {
        key.generate(true);
    }

    private EnvCrypt crypt() {
        return new EnvCrypt(new Keyring(key, FIXED), Map.of(), EnvCrypt.Progress.NONE);
    }

    private Map<String, String> values(EnvDocument document) {
        return crypt().values(new EnvVariables(List.of(document), Map.of()));
    }

    private static EnvDocument parse(String text) {
        return EnvDocument.parse(TextFile.of(text), new Place(".env", 0, 0));
    }

    @Provide
    Arbitrary<String> values() {
        return Texts.awkward();
    }

    @Property(seed = "7", tries = 1000)
    void aValueThatIsSetIsReadBackAndOtherLinesAreUntouched(@ForAll("values") String value) {
        EnvDocument changed = parse("A=1\r\nB= # note\r\nC='x'")
                .withQuoted(Map.of("B", EnvQuoting.quote(value), "D", EnvQuoting.quoteIfNeeded(value)));
        assertThat(values(changed)).isEqualTo(Map.of("A", "1", "B", value, "C", "x", "D", value));
        assertThat(changed.source().text()).startsWith("A=1\r\nB=").contains(" # note\r\nC='x'\r\nD=");
    }

    @Property(seed = "8", tries = 300)
    void theKeyFileFormKeepsEveryValueAndUntouchedLine(
            @ForAll("values") String first, @ForAll("values") String second, @ForAll boolean crlf) {
        roundTrip(Form.KEY_FILE, first, second, crlf);
    }

    @Property(seed = "9", tries = 8)
    void thePasswordFormKeepsEveryByte(@ForAll("values") String first, @ForAll boolean crlf) {
        List<EnvDocument> beforeAndAfter = roundTrip(Form.PASSWORD, first, "", crlf);
        assertThat(beforeAndAfter.get(1).source())
                .isEqualTo(beforeAndAfter.get(0).source());
    }

    private List<EnvDocument> roundTrip(Form form, String first, String second, boolean crlf) {
        String text = "# top\nA=kept\n\nexport B = " + EnvQuoting.quote(first)
                + " # why\nnot an entry\nPEM=\"line-one\nline-two ${A}\"\nC=" + EnvQuoting.quote(second) + "\n";
        EnvDocument original = parse(crlf ? text.replace("\n", "\r\n") : text);
        EnvDocument encrypted = crypt().encrypt(original, form, name -> !name.equals("A"));
        assertThat(encrypted.source().text()).doesNotContain("line-one", "line-two");
        assertThat(crypt().encrypt(encrypted, form, name -> !name.equals("A"))).isEqualTo(encrypted);
        EnvDocument decrypted = crypt().decrypt(encrypted, name -> true);
        for (EnvDocument document : List.of(encrypted, decrypted)) {
            assertThat(values(document)).isEqualTo(values(original));
            assertThat(untouched(document)).isEqualTo(untouched(original));
        }
        return List.of(original, decrypted);
    }

    private static List<String> untouched(EnvDocument document) {
        return document.lines().stream()
                .filter(line ->
                        !(line instanceof EnvLine.Entry entry) || entry.key().equals("A"))
                .map(EnvLine::raw)
                .toList();
    }

    @Example
    void onePasswordValueOfManyCostsOneDerivationAndIsForgottenInTime() {
        EnvDocument file = crypt().encrypt(parse("A=1\nB=2\nC=3\nD=4\nE=5\n"), Form.PASSWORD, name -> true);
        Keyring keyring = new Keyring(key, FIXED);
        EnvVariables variables = new EnvVariables(List.of(file), Map.of());
        for (int i = 0; i < 2; i++) {
            assertThat(keyring.value(variables, variables.find("E").orElseThrow()))
                    .isEqualTo("5");
        }
        assertThat(keyring.derivations()).isEqualTo(1);
        assertThat(keyring.isUnlocked()).isTrue();
        keyring.forgetAfter(Duration.ofMillis(50));
        Sandbox.eventually(() -> assertThat(keyring.isUnlocked()).isFalse());
    }
}
