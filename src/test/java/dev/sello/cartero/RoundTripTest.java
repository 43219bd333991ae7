package dev.sello.cartero;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.auth.BasicAuth;
import dev.sello.auth.BearerAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.checks.CheckSubject;
import dev.sello.platform.text.Encoding;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.Auth;
import dev.sello.request.Body;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.JsonText;
import dev.sello.request.Request;
import dev.sello.request.Target;
import dev.sello.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tomlj.Toml;
import org.tomlj.TomlVersion;

class RoundTripTest {
    private static final Place PLACE = new Place("r.cartero", 0, 0);
    private static final String BY_HAND = """
            # Top comment
            version = 1   # the format
            method = 'post'
            url = "http://localhost/a?x=1"
            owner = "team"

            [headers]
            # Above a
            a   = 2
            b = { value = "b", active = false }
            c = [
              "1", # one
              { value = "2", secret = true },
            ]

            [headers.d]
            value = 'd'

            [[headers.e]]
            value = 'e'

            [variables]
            a.value = "dotted"

            [body]
            type = "multipart"
            variables = { a = "1" }

            [notes]
            kept = [1, 2]
            """;

    @Provide
    Arbitrary<Request> requests() {
        Arbitrary<String> text = Texts.awkward();
        Arbitrary<String> name = Arbitraries.oneOf(Arbitraries.of("a", "b", "c", "d", "e"), text);
        Arbitrary<List<Field>> rows = Combinators.combine(
                        name, text, Arbitraries.of(true, false), Arbitraries.of(false, true))
                .as(Field::new)
                .list()
                .ofMaxSize(7);
        Arbitrary<Target> target = Combinators.combine(text, name.list().ofMaxSize(2), rows)
                .as((url, secret, off) -> new Target(
                        url,
                        secret,
                        off.stream().map(row -> row.withActive(false)).toList()));
        Arbitrary<Auth> auth = Arbitraries.oneOf(
                Arbitraries.just(Auth.NONE),
                Combinators.combine(Arbitraries.of(true, false), text, text)
                        .as((flag, one, two) ->
                                OAuth2Auth.of(new OAuthClient(flag, one, two, one, two, one, !flag, two))),
                Combinators.combine(text, text).as(BasicAuth::of),
                text.map(BearerAuth::of));
        Arbitrary<Body> body = Arbitraries.oneOf(
                Arbitraries.just(Body.NONE),
                rows.map(Body.UrlEncoded::new),
                Combinators.combine(rows, rows).as(Body.Multipart::new),
                Combinators.combine(Arbitraries.of(Body.Format.class), text).as(Body.Raw::new),
                Combinators.combine(text, text).as(Body.FromFile::new));
        Arbitrary<String> json = Arbitraries.oneOf(
                text.map(value -> '"' + JsonText.escape(value) + '"'),
                Arbitraries.of("7", "2.50", "null", "[1, 2]", "12345678901234567890", "half\""));
        Arbitrary<Checks> checks = Combinators.combine(
                        Arbitraries.of("", "200", "2xx", "?"), text, name, json, Arbitraries.of(CheckSubject.keys()))
                .as((status, words, key, value, source) -> new Checks(
                        status,
                        status,
                        words,
                        List.of(Field.of(key, words)),
                        List.of(Field.of(key, value)),
                        List.of(new Checks.Capture(key, source, words))));
        return Combinators.combine(Arbitraries.of("GET", "POST", "PROPFIND"), target, rows, rows, auth, body, checks)
                .as((verb, where, sent, defined, credentials, content, expected) ->
                        new Request(verb, where, sent, defined, credentials, content).withChecks(expected));
    }

    @Property(seed = "1")
    void whatIsWrittenIsReadBackAsToml10(@ForAll("requests") Request request) {
        TextFile written = RequestDocument.of(request).source();
        assertThat(Toml.parse(written.text(), TomlVersion.V1_0_0).errors()).isEmpty();
        assertThat(reread(written).request()).as(written.text()).isEqualTo(request);
    }

    @Property(seed = "2", tries = 600)
    void anyEditOfAnyFileIsReadBack(
            @ForAll("requests") Request first, @ForAll("requests") Request second, @ForAll boolean crlf) {
        RequestDocument document = reread(TextFile.of(crlf ? BY_HAND.replace("\n", "\r\n") : BY_HAND));
        for (Request edited : List.of(
                first.withDescription(document.request().description()),
                second.withDescription("Top comment\n\nand more"))) {
            TextFile written = document.with(edited).source();
            assertThat(Toml.parse(written.text(), TomlVersion.V1_0_0).errors())
                    .as(written.text())
                    .isEmpty();
            assertThat(written.text()).contains("# Top comment", "owner = \"team\"", "kept = [1, 2]");
            document = reread(written);
            assertThat(document.request()).as(written.text()).isEqualTo(edited);
        }
    }

    @Property(seed = "3")
    void anUneditedSaveIsByteIdentical(
            @ForAll("requests") Request request, @ForAll Encoding encoding, @ForAll boolean crlf) throws IOException {
        String text = "# é\n" + RequestDocument.of(request).source().text();
        byte[] bytes = encoding.encode(crlf ? text.replace("\n", "\r\n") : text);
        Path file = Files.write(Files.createTempFile("round-trip", ".cartero"), bytes);
        try {
            RequestDocument document = RequestDocument.read(file);
            document.with(request.withDescription("é")).save(file);
            assertThat(file).hasBinaryContent(bytes);
        } finally {
            Files.delete(file);
        }
    }

    @Example
    void oneEditChangesOnlyItsOwnLine() {
        assertThat(editHeaders(rows -> rows.set(0, Field.of("a", "3"))))
                .isEqualTo(BY_HAND.replace("a   = 2", "a   = \"3\""));
        assertThat(editHeaders(rows -> rows.set(4, Field.of("d", "x"))))
                .contains("[headers.d]\nvalue = \"x\"\nactive = true\nsecret = false\n");
        assertThat(editHeaders(rows -> rows.remove(1)))
                .isEqualTo(BY_HAND.replace("b = { value = \"b\", active = false }\n", ""));
        assertThat(editHeaders(rows -> rows.remove(3)))
                .isEqualTo(BY_HAND.replace("  { value = \"2\", secret = true },\n", ""));
        assertThat(editHeaders(rows -> rows.set(0, Field.of("z", "2")))).isEqualTo(BY_HAND.replace("a   = 2", "z = 2"));
        assertThat(editHeaders(rows -> rows.add(Field.of("f", "1"))))
                .contains("[headers.d]\nvalue = 'd'\n\n[[headers.e]]\nvalue = 'e'\n");
    }

    @Example
    void aRowThatIsWrittenHasAllThreeKeysThatCarteroNeeds() {
        Request request = Request.of("GET", "x")
                .withHeaders(List.of(new Field("X-Key", "k", true, true), Field.of("a.b c", "1")))
                .withTarget(new Target(
                        "x", List.of(), List.of(new Field("p", "1", false, false), new Field("q", "2", false, true))));
        assertThat(RequestDocument.of(request).source().text()).isEqualTo("""
                version = 1
                url = "x"
                method = "GET"

                [headers]
                X-Key = { value = "k", active = true, secret = true }
                "a.b c" = "1"

                [inactive-params]
                p = "1"
                q = { value = "2", secret = true }
                """);
    }

    private static String editHeaders(Consumer<List<Field>> change) {
        RequestDocument document = reread(TextFile.of(BY_HAND));
        List<Field> rows = new ArrayList<>(document.request().headers());
        change.accept(rows);
        return document.with(document.request().withHeaders(rows)).source().text();
    }

    private static RequestDocument reread(TextFile text) {
        return RequestDocument.parse(TextFile.decode(text.bytes(), PLACE), PLACE);
    }
}
